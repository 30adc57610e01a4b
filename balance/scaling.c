/* Finds the row and column factors that bring a matrix to its target totals. */
#include "balance/scaling.h"

#include <math.h>
#include <string.h>

#include "balance/anderson.h"

/* The sweeps stop when this many running have not halved the gap. */
enum { PATIENCE = 100 };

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

/* Fits each row to the column factors and, while the row is in the cache, adds it to the columns' sums r P and N / r.
 */
static bool sweep(const Scaling *scaling, const double *inverses, double *positive, double *negative) {
    memset(positive, 0, (size_t)scaling->positive.size * sizeof *positive);
    memset(negative, 0, (size_t)scaling->positive.size * sizeof *negative);
    for (int i = 0; i < scaling->positive.size; i++) {
        double factor = scaling->row_factors[i] =
            factor_for(row_times(scaling->positive, i, scaling->column_factors),
                       row_times(scaling->negative, i, inverses), scaling->row_targets[i]);
        if (!isnormal(factor))
            return false;
        add_row(scaling->positive, i, factor, positive);
        add_row(scaling->negative, i, 1 / factor, negative);
    }
    return true;
}

/* The iteration is on the logarithms of the column factors. Weighted by the roots of the columns' flows, its
 * linearisation is symmetric. */
double scale_to_targets(Arena *arena, const Scaling *scaling, double tolerance) {
    Arena *scratch = arena_new(arena);
    int size = scaling->positive.size;
    double *logarithms, *inverses, *positive, *negative, *image, *residual, *weights, gap, best = INFINITY;
    double **vectors[] = {&logarithms, &inverses, &positive, &negative, &image, &residual, &weights};
    for (int i = 0; i < COUNT_OF(vectors); i++)
        *vectors[i] = NEW(scratch, double, size);
    Anderson *anderson = anderson_new(scratch, size);
    for (int count = 0, last_gain = 0;; count++) {
        for (int j = 0; j < size; j++) {
            scaling->column_factors[j] = logarithms[j] == 0 ? 1 : exp(logarithms[j]);
            inverses[j] = 1 / scaling->column_factors[j];
        }
        bool swept = sweep(scaling, inverses, positive, negative);
        gap = swept ? 0 : INFINITY;
        for (int j = 0; j < size; j++) {
            double up = positive[j] * scaling->column_factors[j], down = negative[j] * inverses[j];
            double factor = swept ? factor_for(up, down, scaling->column_targets[j]) : NAN;
            double step = factor == 1 ? 0 : log(factor);
            gap = fabs(step) <= gap ? gap : isnan(step) ? INFINITY : fabs(step);
            image[j] = logarithms[j] + step;
            weights[j] = count ? weights[j] : sqrt(up + down);
            residual[j] = weights[j] * step;
        }
        if (gap < 0.5 * best) {
            best = gap;
            last_gain = count;
        }
        if (gap <= tolerance || isinf(best) || count - last_gain == PATIENCE)
            break;
        anderson_step(anderson, image, residual, logarithms);
    }
    arena_free(scratch);
    return gap;
}
