/* Dense LU factors, and a guard for every call that reaches the BLAS. */
#ifndef BASE_DENSE_H
#define BASE_DENSE_H

#include <stdbool.h>

/* Overwrites a square matrix, stored by rows, with its factors. Pivots are chosen within rows. False if one is zero. */
bool dense_factor(int size, double *matrix, int *swaps);
/* Overwrites b with the solution of A x = b. */
void dense_solve(int size, const double *factors, const int *swaps, double *b);
/* The same for the transpose of A. */
void dense_solve_transposed(int size, const double *factors, const int *swaps, double *b);

enum { BLAS_WORK_SPACE = 130 << 20 };

/* OpenBLAS maps a work space for each call in progress, and if a memory limit refuses it, tries again for ever. So
 * under a limit the calls take turns, and blas_begin() fails unless there is room for one such space. They also take
 * turns with its serial build, which has no locks. Nothing between the two may fail(). */
void blas_begin(void);
void blas_end(void);

#endif
