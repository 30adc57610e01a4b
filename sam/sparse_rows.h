/* A sparse matrix for the solvers. */
#ifndef SAM_SPARSE_ROWS_H
#define SAM_SPARSE_ROWS_H

#include "sam/sam.h"

/* A square matrix, by rows. No column is repeated in a row. */
typedef struct {
    int size;
    const int *starts, *columns;
    double *values;
} SparseRows;

/* From cells in any order, which it sorts, so that each row's columns increase. Repeated ones add up. */
SparseRows sparse_rows(Arena *arena, int size, Cells cells);

#endif
