/* Following a solution from the base to the shocked values. */
#ifndef SOLVE_NEWTON_PATH_H
#define SOLVE_NEWTON_PATH_H

#include "solve/newton/newton.h"
#include "solve/scenario/stops.h"

typedef struct {
    Newton *newton;
    Ints moved;             /* the slots that the shocks change; the others are built into the batch */
    double *start, *target; /* by slot */
    double reached;         /* the share of the way that is solved */
    double *solution;       /* there */
    double *earlier;        /* the solution before that one */
    double earlier_reached;
    int steps;
    Stops open_stops;     /* the outputs that no step may take below zero */
    bool quantities_free; /* they no longer move in logarithms, so they can reach zero */
} Path;

/* Applies the shocks, and checks that the closure determines a solution. Fails, saying why, if it does not. */
Path *path_new(Arena *arena, const System *system, Shocks shocks);
/* The same, with the plan of a system for which share_a_plan() holds. */
Path *path_with_plan(Arena *arena, const System *system, const Plan *plan, Shocks shocks);
/* The same from any solution of the system, towards the values that `target` gives to the fixed slots. */
Path *path_between(Arena *arena, const System *system, const double *start, const double *target);
/* Makes the present solution the start of a new leg, which keeps the plan, the factors and any shut-downs. */
void path_retarget(Arena *arena, Path *path, const double *target);
/* After that, starts from the guess that the unknowns move on this leg as they did from `before` to its start. */
void path_follow_trend(Path *path, const double *before);

/* Solves at a share of the way, by smaller steps if one will not do. The solution is left in newton->values. */
bool path_advance(Path *path, double share);

/* Solves at the end, or fails with explain_dead_end(). Activities whose output reaches zero on the way are let shut
 * down, so the system that holds at the end is path->newton->system. */
void path_finish(Arena *arena, Path *path);

#endif
