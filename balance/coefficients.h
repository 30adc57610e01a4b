/* The cross-entropy of column coefficients, after Robinson, Cattaneo and El-Said. */
#ifndef BALANCE_COEFFICIENTS_H
#define BALANCE_COEFFICIENTS_H

#include "balance/dual.h"

/* Leaves its result in the variables, and returns whether it converged. */
bool solve_coefficients(Dual *dual, const Problem *problem);

#endif
