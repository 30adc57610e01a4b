/* A whole system's Jacobian, of any shape, for finding out what is wrong with a closure. */
#ifndef SOLVE_NEWTON_SLOPES_H
#define SOLVE_NEWTON_SLOPES_H

#include "sam/sparse_rows.h"
#include "solve/newton/plan.h"

/* A cell's row is an equation and its column a slot, fixed or free. Each column is scaled by its variable's size, and
 * each row to a largest entry of 1. */
typedef struct {
    const System *system;
    const Plan *plan;
    Cells cells;
    int *starts; /* by equation, and one past the last */
} Slopes;

Slopes slopes_at(Arena *arena, const System *system, const Plan *plan, const double *values);

/* The Jacobian of the plan's residuals by its unknowns, with the definitions substituted out. */
Cells core_slopes(Arena *arena, const Slopes *slopes);
/* By slot, the change in every free variable when the unknowns change by so much and the definitions hold. */
double *spread_to_slots(Arena *arena, const Slopes *slopes, const double *by_unknown);
/* By equation: the weights of the residuals, and those of the definitions that cancel each defined variable. Adds to
 * `effects`, by slot, the slope of the equations' weighted sum. */
double *spread_to_equations(Arena *arena, const Slopes *slopes, const double *by_residual, double *effects);

#endif
