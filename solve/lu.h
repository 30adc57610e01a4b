/* Sparse LU factors: KLU for small systems, UMFPACK and its dense kernels for large ones. */
#ifndef SOLVE_LU_H
#define SOLVE_LU_H

#include "sam/sam.h"

/* Square, by rows. A row's columns are in increasing order, none repeated. */
typedef struct {
    int size;
    const int *starts, *columns;
    double *values;
} SparseRows;

/* From cells in any order, which it sorts. Repeated ones add up. */
SparseRows sparse_rows(Arena *arena, int size, Cells cells);

typedef struct Lu Lu;

/* The pattern is analysed once. The matrix's arrays must outlive the factors. */
Lu *lu_new(Arena *arena, SparseRows matrix);
/* Factors the matrix's present values. False if one is not finite or a pivot is zero. */
bool lu_factor(Lu *lu);
/* Overwrites b with the solution of A x = b. */
void lu_solve(Lu *lu, double *b);
/* A lower estimate of the inverse's norm: with rows scaled to 1, of the condition number. */
double lu_inverse_norm(Lu *lu);

int compare_ints(const void *a, const void *b);

#endif
