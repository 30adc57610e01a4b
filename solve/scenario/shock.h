/* Applying a shock to a model's values. */
#ifndef SOLVE_SCENARIO_SHOCK_H
#define SOLVE_SCENARIO_SHOCK_H

#include "solve/scenario/closure.h"

/* The year in which a shock is applied. */
typedef struct {
    Years years;
    int year;
    const bool *carried; /* by slot: a rule takes it from one year to the next */
} ShockYear;

/* Applies a shock to values, by slot. Fails unless it reaches only parameters and fixed variables. */
void shock_apply(Arena *arena, const System *system, const Shock *shock, double *values);
/* The same for as much of the shock as that year has. A value that cannot be is bad input in the shock's first year,
 * and later only leaves the year without a solution. */
void shock_apply_in(Arena *arena, const System *system, const Shock *shock, ShockYear when, double *values);

/* The model's group that a target names, or NULL. */
const Statement *target_group(const Model *model, const Target *target);
/* Each as in "PWM *= 1.1 (world price of imports)". */
Texts shocks_described(Arena *arena, const Model *model, Shocks shocks);

#endif
