/* The constraints that the SAM, the settings and a constraints file put on the cells. */
#ifndef BALANCE_CONSTRAINTS_H
#define BALANCE_CONSTRAINTS_H

#include "balance/problem.h"

/* Whether the constraints give rows and columns their own targets, so that the matrix may be rectangular. */
bool constraints_are_rectangular(const Yaml *constraints);

void problem_constrain(Problem *problem);
double constraint_sum(const Constraint *constraint, const double *cells, double *size);

#endif
