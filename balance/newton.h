/* Newton's method on the dual. */
#ifndef BALANCE_NEWTON_H
#define BALANCE_NEWTON_H

#include "balance/dual.h"

/* Leaves its result in the variables, and returns whether it converged. It stops as soon as it finds a ray. */
bool solve_by_newton(Dual *dual);

#endif
