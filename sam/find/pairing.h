/* Which row and which column are one account. */
#ifndef SAM_FIND_PAIRING_H
#define SAM_FIND_PAIRING_H

#include "sam/find/matrix.h"

/* Pairs the lines that are still single: those with equal labels, then those with equal keys. Where a label repeats,
 * its first row goes with its first column. */
void pair_by_label(GridMatrix *matrix);
/* Pairs single lines that stand at the same place, such as the row `sav` and the column `inv`. Returns whether there
 * were any. */
bool pair_by_position(GridMatrix *matrix);
/* A row paired by position that has not its own column's total but another such column's. Returns the row and sets
 * `column`, or returns -1. */
int crossed_pair(const GridMatrix *matrix, int *column);
/* |row total - column total| as a share of the larger line's size. */
double lines_gap(const MatrixLine *row, const MatrixLine *column);

#endif
