/* Sparse LU factors: by schur.h where the dense remainder fits in memory, and otherwise by UMFPACK. */
#ifndef SOLVE_NEWTON_LU_H
#define SOLVE_NEWTON_LU_H

#include "sam/sparse_rows.h"

typedef struct Lu Lu;

/* The matrix's arrays must outlive the factors. */
Lu *lu_new(Arena *arena, SparseRows matrix);
/* Factors the matrix's present values. False if one is not finite or a pivot is zero. */
bool lu_factor(Lu *lu);
/* Overwrites b with the solution of A x = b. */
void lu_solve(Lu *lu, double *b);
/* The same for the transpose of A. */
void lu_solve_transposed(Lu *lu, double *b);
/* A lower estimate of the inverse's norm: with rows scaled to 1, of the condition number. */
double lu_inverse_norm(Lu *lu);

#endif
