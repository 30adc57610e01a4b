/* Entropy by linear programs. */
#ifndef BALANCE_PIECEWISE_H
#define BALANCE_PIECEWISE_H

#include "balance/dual.h"

bool solve_by_linear_programs(Dual *dual);

#endif
