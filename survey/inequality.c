/* Each measure is a function of a few sums over people, so its slopes in those sums give its standard error. */
#include "survey/inequality.h"

#include <math.h>

#include "survey/quantiles.h"

/* Sums of w, w y, w ln y, w y ln y, w y^2 and w sqrt y, with w a record's people and y its welfare. The last is the
 * sum of w times its distance from all poorer people of its group. */
enum { PEOPLE, WELFARE, LOG, WELFARE_LOG, SQUARE, ROOT, DISTANCE, SUMS };

enum { LOWEST_FIFTH, MEDIAN, HIGHEST_FIFTH, QUANTILES };

/* What one pass over the records gathers for a grouping. */
typedef struct {
    const int *cell_of, *group_of;
    double *sums;             /* [cell * SUMS + k] */
    QuantileSearch *searches; /* by group */
    Quantile (*quantiles)[QUANTILES];
} Tally;

static Tally tally_new(Arena *arena, const SampleCells *cells, const double *group_people) {
    static const double shares[QUANTILES] = {[LOWEST_FIFTH] = 0.2, [MEDIAN] = 0.5, [HIGHEST_FIFTH] = 0.8};
    int groups = cells->grouping->groups.count;
    Tally tally = {.cell_of = cells->of,
                   .group_of = cells->grouping->of,
                   .sums = arena_allocate(arena, (size_t)cells->count, SUMS * sizeof(double)),
                   .searches = NEW(arena, QuantileSearch, groups),
                   .quantiles = arena_allocate(arena, (size_t)groups, sizeof *tally.quantiles)};
    for (int g = 0; g < groups; g++) {
        for (int q = 0; q < QUANTILES; q++)
            tally.quantiles[g][q].people = shares[q] * group_people[g];
        tally.searches[g] = quantile_search(tally.quantiles[g], QUANTILES);
    }
    return tally;
}

enum { BATCH = 256 };

/* A few records at a time, so that no loop waits on memory or on log() for one record before it starts the next. */
typedef struct {
    int count;
    const RankedRecord *ranked;
    double terms[BATCH][DISTANCE]; /* those that are the same in every grouping */
} RecordBatch;

static void add_terms(double *restrict sums, const double *restrict terms) {
#pragma GCC unroll 8
    for (int k = 0; k < DISTANCE; k++)
        sums[k] += terms[k];
}

static void tally_batch(const Tally *tally, const RecordBatch *batch) {
    double *cells[BATCH];
    QuantileSearch *searches[BATCH];
    for (int i = 0; i < batch->count; i++) {
        cells[i] = tally->sums + (size_t)tally->cell_of[batch->ranked[i].record] * SUMS;
        searches[i] = &tally->searches[tally->group_of[batch->ranked[i].record]];
        __builtin_prefetch(cells[i]);
        __builtin_prefetch(cells[i] + SUMS - 1);
    }
    for (int i = 0; i < batch->count; i++) {
        double y = batch->ranked[i].welfare, w = batch->terms[i][PEOPLE];
        add_terms(cells[i], batch->terms[i]);
        cells[i][DISTANCE] += w * (y * searches[i]->people - searches[i]->welfare_sum);
        quantile_search_add(searches[i], y, w);
    }
}

/* As at the World Bank, a welfare of 0 has the logarithm of 1. */
static void tally_records(const WelfareDistribution *distribution, const Tally *tallies, int count) {
    RecordBatch batch;
    for (int first = 0; first < distribution->count; first += BATCH) {
        batch.count = distribution->count - first < BATCH ? distribution->count - first : BATCH;
        batch.ranked = distribution->ranked + first;
        for (int i = 0; i < batch.count; i++)
            batch.terms[i][PEOPLE] = distribution->people[batch.ranked[i].record];
        for (int i = 0; i < batch.count; i++) {
            double *terms = batch.terms[i], y = batch.ranked[i].welfare, w = terms[PEOPLE];
            terms[WELFARE] = w * y;
            terms[LOG] = y > 0 ? w * log(y) : 0;
            terms[WELFARE_LOG] = terms[LOG] * y;
            terms[SQUARE] = terms[WELFARE] * y;
            terms[ROOT] = w * sqrt(y);
        }
        for (int k = 0; k < count; k++)
            tally_batch(&tallies[k], &batch);
    }
}

typedef struct {
    double value, slopes[SUMS];
} Linearised;

static Linearised mean_log_deviation(const double *sums) {
    double n = sums[PEOPLE], total = sums[WELFARE];
    return (Linearised){log(total / n) - sums[LOG] / n,
                        {[PEOPLE] = (sums[LOG] / n - 1) / n, [WELFARE] = 1 / total, [LOG] = -1 / n}};
}

static Linearised linearised(SpreadMeasure measure, const double *sums) {
    double n = sums[PEOPLE], total = sums[WELFARE];
    switch (measure) {
    case SPREAD_PEOPLE:
        return (Linearised){n, {[PEOPLE] = 1}};
    case SPREAD_MEAN:
        return (Linearised){total / n, {[PEOPLE] = -total / (n * n), [WELFARE] = 1 / n}};
    case SPREAD_GINI: {
        /* A record's distance from everyone is twice that from the poorer, plus total - n y. */
        double gini = sums[DISTANCE] / (n * total);
        return (Linearised){gini,
                            {[PEOPLE] = (1 - gini) / n, [WELFARE] = -(1 + gini) / total, [DISTANCE] = 2 / (n * total)}};
    }
    case SPREAD_GE0:
        return mean_log_deviation(sums);
    case SPREAD_GE1: {
        double mean_log = sums[WELFARE_LOG] / total;
        return (Linearised){mean_log - log(total / n),
                            {[PEOPLE] = 1 / n, [WELFARE] = -(mean_log + 1) / total, [WELFARE_LOG] = 1 / total}};
    }
    case SPREAD_GE2: {
        double half = n / total * (sums[SQUARE] / total) / 2;
        return (Linearised){half - 0.5,
                            {[PEOPLE] = half / n, [WELFARE] = -2 * half / total, [SQUARE] = half / sums[SQUARE]}};
    }
    case SPREAD_ATKINSON_HALF: {
        double equal = sums[ROOT] / n * (sums[ROOT] / total);
        return (Linearised){1 - equal,
                            {[PEOPLE] = equal / n, [WELFARE] = equal / total, [ROOT] = -2 * equal / sums[ROOT]}};
    }
    case SPREAD_ATKINSON_ONE: {
        Linearised atkinson = mean_log_deviation(sums);
        for (int k = 0; k < SUMS; k++)
            atkinson.slopes[k] *= exp(-atkinson.value);
        atkinson.value = -expm1(-atkinson.value);
        return atkinson;
    }
    default: /* those that rest on quantiles */
        return (Linearised){.value = NAN};
    }
}

static void measure_group(Arena *scratch, const SampleCells *cells, const Tally *tally, int group, Estimate *spread) {
    const double *sums = sums_of_group(scratch, cells, group, tally->sums, SUMS);
    for (SpreadMeasure m = 0; m < SPREAD_MEASURES; m++) {
        Linearised measure = linearised(m, sums);
        spread[m] = (Estimate){NAN, NAN};
        if (isfinite(measure.value))
            spread[m] = (Estimate){measure.value, sampling_error(cells, group, tally->sums, measure.slopes, SUMS)};
    }
    QuantileSearch *search = &tally->searches[group];
    quantile_search_settle(search, search->last_welfare);
    const Quantile *quantiles = tally->quantiles[group];
    spread[SPREAD_MEDIAN].value = quantiles[MEDIAN].welfare;
    spread[SPREAD_QUINTILE_RATIO].value =
        (search->welfare_sum - quantiles[HIGHEST_FIFTH].welfare_below) / quantiles[LOWEST_FIFTH].welfare_below;
}

GroupMeasures **measure_spread(Arena *arena, const WelfareDistribution *distribution, const SampleCells *groupings,
                               int count) {
    Arena *scratch = arena_new(arena);
    Tally *tallies = NEW(scratch, Tally, count);
    for (int k = 0; k < count; k++)
        tallies[k] = tally_new(scratch, &groupings[k], distribution->group_people[k]);
    tally_records(distribution, tallies, count);
    GroupMeasures **measures = NEW(arena, GroupMeasures *, count);
    for (int k = 0; k < count; k++) {
        measures[k] = NEW(arena, GroupMeasures, groupings[k].grouping->groups.count);
        for (int g = 0; g < groupings[k].grouping->groups.count; g++) {
            measure_group(scratch, &groupings[k], &tallies[k], g, measures[k][g].spread);
            measures[k][g].spread[SPREAD_PEOPLE].value =
                distribution->group_people[k][g]; /* the same in each scenario, to the last bit */
        }
    }
    arena_free(scratch);
    return measures;
}
