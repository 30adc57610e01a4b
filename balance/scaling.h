/* RAS, or with negative cells GRAS: factors r and s such that the cells r P s - N / (r s) meet row and column targets.
 * Each sweep reads the matrix once, and Anderson's method accelerates the sweeps. */
#ifndef BALANCE_SCALING_H
#define BALANCE_SCALING_H

#include "sam/sparse_rows.h"

typedef struct {
    SparseRows positive, negative;              /* P and N, both with entries above zero */
    const double *row_targets, *column_targets; /* NaN leaves a line's factor at 1 */
    double *row_factors, *column_factors;       /* results */
} Scaling;

/* Sweeps until every line is within the tolerance, as a share of its flows, or progress stops. Returns the largest
 * such gap, which is infinite if a target cannot be met with the cells' signs. */
double scale_to_targets(Arena *arena, const Scaling *scaling, double tolerance);

#endif
