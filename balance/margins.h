/* An entropy problem whose constraints are all exact row and column totals is solved by scaling rows and columns. */
#ifndef BALANCE_MARGINS_H
#define BALANCE_MARGINS_H

#include "balance/problem.h"

/* Sets the cells, and returns true, if the problem is one for RAS and that converges. */
bool solve_by_scaling(Problem *problem);

#endif
