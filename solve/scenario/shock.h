/* Applying a shock to a model's values. */
#ifndef SOLVE_SCENARIO_SHOCK_H
#define SOLVE_SCENARIO_SHOCK_H

#include "solve/scenario/closure.h"

/* Applies a shock to values, by slot. Fails unless it reaches only parameters and fixed variables. */
void shock_apply(Arena *arena, const System *system, const Shock *shock, double *values);

#endif
