/* Newton's method on a system's core. */
#ifndef SOLVE_NEWTON_NEWTON_H
#define SOLVE_NEWTON_NEWTON_H

#include "solve/newton/jacobian.h"

/* Solves from the present values, and leaves the solution in them. False if it does not converge. */
bool newton_solve(Newton *newton);
/* The same by Broyden's steps alone, on the factors at hand, which it leaves as they are. */
bool newton_solve_on_factors(Newton *newton);

#endif
