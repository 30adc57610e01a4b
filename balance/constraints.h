/* The constraints that the SAM and the settings put on the cells. */
#ifndef BALANCE_CONSTRAINTS_H
#define BALANCE_CONSTRAINTS_H

#include "balance/problem.h"

/* Adds the constraints and sets the variances. When the SAM is being updated, it also grows the prior. */
void problem_constrain(Problem *problem);

#endif
