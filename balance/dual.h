/* The dual of a balancing problem: its variables and residuals. */
#ifndef BALANCE_DUAL_H
#define BALANCE_DUAL_H

#include "balance/problem.h"

/* dual.c. `targets` has one for each constraint, NaN for those not in force. */
Dual *dual_new(Arena *arena, const Problem *problem, const double *targets);
void variable_move(Variable *variable, double pull);
/* Fills in target - A x and each equation's size, and returns the largest ratio of the two. */
double dual_residuals(const Dual *dual, double *residuals, double *sizes);

#endif
