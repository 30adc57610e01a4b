/* The structure of a sparse matrix, by matching its rows with its columns. */
#ifndef SOLVE_NEWTON_MATCHING_H
#define SOLVE_NEWTON_MATCHING_H

#include "sam/sparse_rows.h"

typedef struct {
    int *partner;       /* by row: a column, each once. As many as can be have an entry in their row */
    Ints spare_rows;    /* the over-determined part: rows that have too few columns between them */
    Ints spare_columns; /* the under-determined part: columns that have too few rows */
} Matching;

/* The coarse decomposition of Dulmage and Mendelsohn. */
Matching match_pattern(Arena *arena, SparseRows matrix);

#endif
