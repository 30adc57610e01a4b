/* Finds the row and column factors that bring a matrix to its target totals. */
#include "balance/scaling.h"

#include <math.h>

#include "balance/anderson.h"
#include "base/failure.h"

/* The sweeps stop when this many running have not halved the gap. A large matrix gets more, one for each few lines,
 * since a step of Newton's method, which takes over, then costs hundreds of sweeps. */
enum { LEAST_PATIENCE = 100, LINES_PER_SWEEP = 5 };

/* The root f > 0 of f p - n / f = target, in the form that does not cancel. It is 0, infinite or NaN if none exists. */
static double factor_for(double p, double n, double target) {
    if (isnan(target) || (p == 0 && n == 0))
        return 1;
    double root = n == 0 ? fabs(target) : sqrt(target * target + 4 * p * n);
    return target >= 0 ? (target + root) / (2 * p) : 2 * n / (root - target);
}

/* Four sums at once, so that no addition waits for the one before. */
static inline double row_times(SparseRows matrix, int row, const double *vector) {
    double sums[4] = {0};
    int k = matrix.starts[row], end = matrix.starts[row + 1];
    for (; k + 4 <= end; k += 4)
#pragma GCC unroll 4
        for (int lane = 0; lane < 4; lane++)
            sums[lane] += matrix.values[k + lane] * vector[matrix.columns[k + lane]];
    for (; k < end; k++)
        sums[0] += matrix.values[k] * vector[matrix.columns[k]];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

static inline void add_row(SparseRows matrix, int row, double factor, double *restrict sums) {
#pragma GCC unroll 4
    for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++)
        sums[matrix.columns[k]] += factor * matrix.values[k];
}

/* By column. The iteration is on the logarithms of the column factors s. Weighted by the roots of the columns' flows,
 * its linearisation is symmetric. */
typedef struct {
    double *logarithms, *inverses; /* of s */
    double *positive, *negative;   /* the sums of r P and of N / r */
    double *image;                 /* the logarithms that would meet the columns' targets */
    double *residual, *weights;    /* the weighted step to those */
} Columns;

/* Fits each row to the column factors and, while the row is in the cache, adds it to the columns' sums. */
static bool fit_rows(const Scaling *scaling, const Columns *columns) {
    int size = scaling->positive.size;
    for (int j = 0; j < size; j++) {
        scaling->column_factors[j] = columns->logarithms[j] == 0 ? 1 : exp(columns->logarithms[j]);
        columns->inverses[j] = 1 / scaling->column_factors[j];
        columns->positive[j] = columns->negative[j] = 0;
    }
    for (int i = 0; i < size; i++) {
        double factor = factor_for(row_times(scaling->positive, i, scaling->column_factors),
                                   row_times(scaling->negative, i, columns->inverses), scaling->row_targets[i]);
        scaling->row_factors[i] = factor;
        if (!isnormal(factor))
            return false;
        add_row(scaling->positive, i, factor, columns->positive);
        add_row(scaling->negative, i, 1 / factor, columns->negative);
    }
    return true;
}

/* Returns the longest step that a column needs, which is infinite if the rows were not fitted or it has none. The
 * first sweep sets the weights. */
static double fit_columns(const Scaling *scaling, const Columns *columns, bool rows_fitted, bool first) {
    double longest = 0;
    for (int j = 0; j < scaling->positive.size; j++) {
        double up = columns->positive[j] * scaling->column_factors[j],
               down = columns->negative[j] * columns->inverses[j];
        double factor = rows_fitted ? factor_for(up, down, scaling->column_targets[j]) : NAN;
        double step = factor == 1 ? 0 : log(factor);
        if (isnan(step))
            longest = INFINITY;
        else if (fabs(step) > longest)
            longest = fabs(step);
        if (first)
            columns->weights[j] = sqrt(up + down);
        columns->image[j] = columns->logarithms[j] + step;
        columns->residual[j] = columns->weights[j] * step;
    }
    return longest;
}

double scale_to_targets(Arena *arena, const Scaling *scaling, double tolerance) {
    Arena *scratch = arena_new(arena);
    int size = scaling->positive.size;
    Columns columns = {.logarithms = NEW(scratch, double, size),
                       .inverses = NEW(scratch, double, size),
                       .positive = NEW(scratch, double, size),
                       .negative = NEW(scratch, double, size),
                       .image = NEW(scratch, double, size),
                       .residual = NEW(scratch, double, size),
                       .weights = NEW(scratch, double, size)};
    Anderson *anderson = anderson_new(scratch, size);
    int patience = size / LINES_PER_SWEEP > LEAST_PATIENCE ? size / LINES_PER_SWEEP : LEAST_PATIENCE;
    double gap, best = INFINITY;
    for (int sweep = 0, last_gain = 0;; sweep++) {
        stop_if_cancelled();
        bool rows_fitted = fit_rows(scaling, &columns);
        gap = fit_columns(scaling, &columns, rows_fitted, sweep == 0);
        if (gap < 0.5 * best) {
            best = gap;
            last_gain = sweep;
        }
        if (gap <= tolerance || isinf(best) || sweep - last_gain == patience)
            break;
        anderson_step(anderson, columns.image, columns.residual, columns.logarithms);
    }
    arena_free(scratch);
    return gap;
}
