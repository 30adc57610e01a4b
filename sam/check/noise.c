/* Gaps have two innocent causes. One is rounding. The other is sources that disagree, taken as an error in every cell
 * with deviation b times the cell, which gives an account a gap with deviation b times the root of its squared cells.
 */
#include "sam/check/noise.h"

#include <math.h>

#include "base/sort.h"

static const double ROUNDING_REACH = 2; /* in deviations: a gap within it is no sign that sources disagree */

Noise noise_new(Arena *arena, const Sam *sam, const Totals *totals, double tolerance) {
    Rounding rounding = sam_rounding(arena, sam);
    Noise noise = {.count = sam->accounts.count,
                   .rounded_to = rounding.words,
                   .rounding = rounding.deviations,
                   .size = NEW(arena, double, sam->accounts.count)};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row != cell.column) {
            noise.size[cell.row] = hypot(noise.size[cell.row], cell.value);
            noise.size[cell.column] = hypot(noise.size[cell.column], cell.value);
        }
    }
    for (int i = 0; i < noise.count; i++)
        noise.rounding[i] += fmax(0.1 * tolerance, 1e-12) * totals[i].flows + 1e-300;
    return noise;
}

double *noise_deviations(Arena *arena, const Noise *noise, const double *gaps, const bool *left_out, double quantile) {
    double *shares = NEW(arena, double, noise->count), *deviations = NEW(arena, double, noise->count);
    int count = 0;
    for (int i = 0; i < noise->count; i++)
        if (!left_out[i] && noise->size[i] > 0)
            shares[count++] = fabs(gaps[i]) > ROUNDING_REACH * noise->rounding[i] ? fabs(gaps[i]) / noise->size[i] : 0;
    sort_numbers(shares, count);
    double disagreement = count ? shares[(int)(quantile * count)] : 0;
    for (int i = 0; i < noise->count; i++)
        deviations[i] = hypot(noise->rounding[i], disagreement * noise->size[i]);
    return deviations;
}

double *gaps_of(Arena *arena, const Totals *totals, int count) {
    double *gaps = NEW(arena, double, count);
    for (int i = 0; i < count; i++)
        gaps[i] = totals[i].receipts - totals[i].payments;
    return gaps;
}
