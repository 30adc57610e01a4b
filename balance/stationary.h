/* Balancing by one factor for each column, which leaves every column coefficient as it was. */
#ifndef BALANCE_STATIONARY_H
#define BALANCE_STATIONARY_H

#include "balance/problem.h"

/* The factors, by account, up to a positive multiple. NULL if they are not unique, or the SAM is too large for a dense
 * matrix. */
double *stationary_factors(Arena *arena, const Problem *problem);
/* The names of the accounts whose factors are not above zero. Only negative cells bring that about. */
Texts accounts_reversed(Arena *arena, const Problem *problem, const double *factors);

#endif
