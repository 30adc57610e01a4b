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

/* A welfare whose logarithm is known. */
typedef struct {
    double welfare, inverse, log;
} LogAnchor;

/* In a large survey each welfare is very near the one before, and the series for ln(1 + x) is then as exact as log()
 * and much quicker. As at the World Bank, a welfare of 0 has the logarithm of 1. */
static double rising_log(LogAnchor *anchor, double welfare) {
    static const double NEAR = 0x1p-11; /* the first term that is left out is then under 1e-17 */
    if (welfare >= anchor->welfare * (1 + NEAR)) {
        *anchor = welfare > 0 ? (LogAnchor){welfare, 1 / welfare, log(welfare)} : (LogAnchor){0};
        return anchor->log;
    }
    double x = (welfare - anchor->welfare) * anchor->inverse;
    return anchor->log + x * (1 - x * (1.0 / 2 - x * (1.0 / 3 - x / 4)));
}

static void tally_records(const WelfareDistribution *distribution, const Tally *tallies, int count, bool has_clusters) {
    enum { AHEAD = 32 };
    LogAnchor anchor = {0};
    for (int i = 0; i < distribution->count; i++) {
        int later = distribution->ranked[i + AHEAD < distribution->count ? i + AHEAD : i].record;
        __builtin_prefetch(&distribution->people[later]);
        int r = distribution->ranked[i].record;
        double y = distribution->ranked[i].welfare, log_y = rising_log(&anchor, y), root_y = sqrt(y);
        double w = distribution->people[r];
        for (int k = 0; k < count; k++) {
            if (has_clusters) { /* which are many and come in no order, so their sums are fetched ahead of their turn */
                const double *later_cell = tallies[k].sums + (size_t)tallies[k].cell_of[later] * SUMS;
                __builtin_prefetch(later_cell);
                __builtin_prefetch(later_cell + SUMS - 1);
            }
            double *cell = tallies[k].sums + (size_t)tallies[k].cell_of[r] * SUMS;
            QuantileSearch *poorer = &tallies[k].searches[tallies[k].group_of[r]];
            double distance = y * poorer->people - poorer->welfare_sum;
            cell[PEOPLE] += w;
            cell[WELFARE] += w * y;
            cell[LOG] += w * log_y;
            cell[WELFARE_LOG] += w * y * log_y;
            cell[SQUARE] += w * y * y;
            cell[ROOT] += w * root_y;
            cell[DISTANCE] += w * distance;
            quantile_search_add(poorer, y, w);
        }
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
    tally_records(distribution, tallies, count, groupings[0].sampling != NULL);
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
