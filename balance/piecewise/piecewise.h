/* Entropy by linear programs. */
#ifndef BALANCE_PIECEWISE_PIECEWISE_H
#define BALANCE_PIECEWISE_PIECEWISE_H

#include "balance/dual.h"

/* Leaves its result in the variables, and returns whether it converged. */
bool solve_by_linear_programs(Dual *dual);

#endif
