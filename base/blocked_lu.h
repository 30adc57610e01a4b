/* Dense LU factors with no LAPACK, as on Windows and in the browser. The arguments are those of dense.h. */
#ifndef BASE_BLOCKED_LU_H
#define BASE_BLOCKED_LU_H

#include <stdbool.h>

bool blocked_lu_factor(int size, double *entries, int *swaps);
void blocked_lu_solve(int size, const double *factors, const int *swaps, double *b);
void blocked_lu_solve_transposed(int size, const double *factors, const int *swaps, double *b);

#endif
