/* Tables of a sensitivity study's statistics, and of a sweep's points. */
#include "report/spread.h"

#include <math.h>
#include <stdlib.h>

#include "report/report.h"

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* One of the numbers, over the draws that were solved. */
static Doubles sample_of(Arena *arena, const Draws *draws, int position) {
    Doubles sample = {0};
    for (int d = 0; d < draws->count; d++)
        if (!draws->draws[d].failure)
            PUSH(arena, sample, draws->draws[d].numbers[position]);
    return sample;
}

static double mean_of(Doubles x) {
    double sum = 0;
    for (int i = 0; i < x.count; i++)
        sum += x.items[i] - x.items[0];
    return x.count ? x.items[0] + sum / x.count : NAN;
}

static double comoment(Doubles x, Doubles y) {
    double sum = 0, x_mean = mean_of(x), y_mean = mean_of(y);
    for (int i = 0; i < x.count; i++)
        sum += (x.items[i] - x_mean) * (y.items[i] - y_mean);
    return sum;
}

static double quantile(Doubles sorted, double share) {
    double place = share * (sorted.count - 1);
    int below = (int)place;
    return below + 1 < sorted.count
               ? sorted.items[below] + (place - below) * (sorted.items[below + 1] - sorted.items[below])
               : sorted.items[below];
}

/* Stroud's points are no sample, so its 95% interval is Chebyshev's; and a rule with a point missing gives nothing. */
static Row statistics(Arena *arena, const Draws *draws, int headline) {
    Doubles y = sample_of(arena, draws, draws->amounts.count + headline);
    bool quadrature = draws->design == DESIGN_STROUD;
    double mean = mean_of(y), deviation = sqrt(comoment(y, y) / (y.count - !quadrature)), agreeing = 0, most = 0;
    Row row = {draws->headlines.items[headline].label, SHOW_LEVEL, NAN,
               COPY(arena, ((double[]){NAN, NAN, NAN, NAN, NAN}), 5)};
    if (y.count < 2 || (quadrature && y.count < draws->count) || !isfinite(mean))
        return row;
    for (int i = 0; i < draws->amounts.count; i++) {
        Doubles x = sample_of(arena, draws, i);
        double explained = pow(comoment(x, y), 2) / (comoment(x, x) * comoment(y, y));
        if (explained > most)
            row.remark = text_format(arena, "%s explains %.0f%%", draws->amounts.items[i], 100 * (most = explained));
    }
    for (int i = 0; i < y.count; i++)
        agreeing += (y.items[i] > 0) == (mean > 0) && (y.items[i] < 0) == (mean < 0);
    qsort(y.items, (size_t)y.count, sizeof(double), ascending);
    const double figures[] = {mean, deviation, quadrature ? mean - sqrt(20) * deviation : quantile(y, 0.025),
                              quadrature ? mean + sqrt(20) * deviation : quantile(y, 0.975), 100 * agreeing / y.count};
    row.shown = COPY(arena, figures, COUNT_OF(figures));
    return row;
}

Table spread_table(Arena *arena, const Outcome *outcome) {
    const Draws *draws = outcome->draws;
    bool is_sweep = draws->design == DESIGN_SWEEP;
    int failed = draws->count - sample_of(arena, draws, 0).count;
    Table table = {outcome->name,
                   text_format(arena, "%s: %s%s, %d %s, %d failed", outcome->name, is_sweep ? "sweep of " : "",
                               is_sweep ? draws->amounts.items[0] : design_names[draws->design], draws->count,
                               is_sweep ? "points" : "draws", failed)};
    if (!is_sweep)
        table.columns = text_split(arena, "mean,std. dev.,95% from,95% to,same sign %", ',');
    table.positions = is_sweep ? NEW(arena, double, draws->count) : NULL;
    for (int d = 0; is_sweep && d < draws->count; d++)
        PUSH(arena, table.columns, text_format(arena, "%g", table.positions[d] = draws->draws[d].numbers[0]));
    for (int h = 0; h < draws->headlines.count; h++) {
        Row row = is_sweep ? (Row){draws->headlines.items[h].label, SHOW_LEVEL, NAN, NEW(arena, double, draws->count)}
                           : statistics(arena, draws, h);
        for (int d = 0; is_sweep && d < draws->count; d++)
            row.shown[d] = draws->draws[d].failure ? NAN : draws->draws[d].numbers[1 + h];
        PUSH(arena, table.rows, row);
    }
    return table;
}
