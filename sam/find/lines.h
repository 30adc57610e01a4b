/* Sorting a matrix's lines into accounts and the rest. */
#ifndef SAM_FIND_LINES_H
#define SAM_FIND_LINES_H

#include "sam/find/matrix.h"

/* Sets aside, each with its reason, the lines that are no accounts, and pairs the others. A line that is left with no
 * partner is a fault, unless the matrix is rectangular. */
void sort_lines(GridMatrix *matrix);

/* The line that holds the other side's printed totals, or NULL. */
const MatrixLine *printed_totals(const GridMatrix *matrix, int side);

#endif
