/* Robinson, Cattaneo and El-Said. */
#ifndef BALANCE_COEFFICIENTS_H
#define BALANCE_COEFFICIENTS_H

#include "balance/dual.h"

bool solve_coefficients(Dual *dual, const Problem *problem);

#endif
