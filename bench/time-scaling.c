/* time-scaling PRIOR TARGETS RUNS: prints the seconds that each run takes from a sparse matrix in memory to its RAS
 * factors, to 1e-9. The targets are the row and column sums of the second SAM, which has the same accounts. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "balance/scaling.h"
#include "bench/timing.h"

static const double TOLERANCE = 1e-9;

static void check(Arena *arena, const Sam *prior, const Scaling *scaling) {
    Sam *result = sam_copy(arena, prior);
    for (Cell *cell = result->cells.items; cell < result->cells.items + result->cells.count; cell++)
        cell->value *= scaling->row_factors[cell->row] * scaling->column_factors[cell->column];
    const Totals *totals = sam_totals(arena, result);
    for (int i = 0; i < prior->accounts.count; i++)
        if (!(fabs(totals[i].receipts / scaling->row_targets[i] - 1) <= TOLERANCE &&
              fabs(totals[i].payments / scaling->column_targets[i] - 1) <= TOLERANCE))
            fail(STATUS_INVALID, "%s misses its targets", sam_name(prior, i));
}

static void time_runs(Arena *arena, char **words) {
    const Sam *prior = read_study(arena, words[1]).sam;
    const Totals *targets = sam_totals(arena, read_study(arena, words[2]).sam);
    int size = prior->accounts.count;
    double *rows = NEW(arena, double, size), *columns = NEW(arena, double, size);
    for (int i = 0; i < size; i++) {
        rows[i] = targets[i].receipts;
        columns[i] = targets[i].payments;
    }
    Scaling scaling = {sparse_rows(arena, size, prior->cells),
                       sparse_rows(arena, size, (Cells){0}),
                       rows,
                       columns,
                       NEW(arena, double, size),
                       NEW(arena, double, size)};
    for (long run = strtol(words[3], NULL, 10); run > 0; run--) {
        double start = seconds_now();
        scale_to_targets(arena, &scaling, TOLERANCE);
        printf("%g\n", seconds_now() - start);
    }
    check(arena, prior, &scaling);
}

int main(int argc, char **argv) {
    return timing_main(argc, argv, "time-scaling PRIOR TARGETS RUNS", time_runs);
}
