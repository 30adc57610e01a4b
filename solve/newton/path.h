/* Following a solution from the base to the shocked values. */
#ifndef SOLVE_NEWTON_PATH_H
#define SOLVE_NEWTON_PATH_H

#include "solve/newton/newton.h"

typedef struct {
    Newton *newton;
    Ints moved;             /* the slots that the shocks change */
    double *start, *target; /* by slot */
    double reached;         /* the share of the way that is solved */
    double *solution;       /* there */
    double *earlier;        /* the solution before that one */
    double earlier_reached;
    int steps;
} Path;

/* Applies the shocks, and checks that the closure determines a solution. Fails, saying why, if it does not. */
Path *path_new(Arena *arena, const System *system, Shocks shocks);

/* Solves at a share of the way, by smaller steps if one will not do. The solution is left in newton->values. */
bool path_advance(Path *path, double share);

/* Solves at the end, or fails with explain_dead_end(). */
void path_finish(Arena *arena, Path *path);

#endif
