/* Solving a problem whose constraints may be bounds, by a method that knows only equations. */
#ifndef BALANCE_ACTIVE_SET_H
#define BALANCE_ACTIVE_SET_H

#include "balance/problem.h"

/* Sets the cells by the settings' method, and returns whether it converged with every hard constraint holding. */
bool solve_within_bounds(Problem *problem);

#endif
