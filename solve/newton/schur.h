/* LU factors for a model's Jacobian, whose short rows tie one sector's variables together and whose long rows, the
 * input-output sums, fill in whatever the order. The short rows are eliminated sparsely, and LAPACK factors the dense
 * Schur complement that is left. */
#ifndef SOLVE_NEWTON_SCHUR_H
#define SOLVE_NEWTON_SCHUR_H

#include "sam/sparse_rows.h"

typedef struct Schur Schur;

typedef enum { SCHUR_FACTORED, SCHUR_SINGULAR, SCHUR_TOO_LARGE } SchurOutcome;

Schur *schur_new(Arena *arena, SparseRows matrix);
/* Factors the matrix's present values, which must be finite, choosing the pivots afresh. */
SchurOutcome schur_factor(Schur *schur);
/* Overwrites b with the solution of A x = b. */
void schur_solve(Schur *schur, double *b);
/* The same for the transpose of A. */
void schur_solve_transposed(Schur *schur, double *b);

#endif
