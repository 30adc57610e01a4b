/* The measures of Foster, Greer and Thorbecke, and who crosses the line. */
#include "survey/shortfall.h"

#include <math.h>

#include "survey/quantiles.h"

/* Sums of people: all, the poor, the poor times their gap and its square, and those who cross the line each way. */
enum { PEOPLE, POOR, GAP, SQUARED_GAP, ENTERING, LEAVING, SUMS };
enum { FGT_ORDERS = 3 };

typedef struct {
    Arena *scratch;
    const WelfareDistribution *distribution, *reference; /* the second may be NULL */
    const SampleCells *cells;
    int line;
    double *sums; /* [cell * SUMS + k] */
    int poor_records;
} PoorCount;

static double *sums_at(const PoorCount *count, int record) {
    return count->sums + (size_t)count->cells->of[record] * SUMS;
}

static void count_poor(PoorCount *count) {
    const WelfareDistribution *now = count->distribution, *before = count->reference;
    double line = now->lines[count->line], line_before = before ? before->lines[count->line] : 0;
    int i = 0;
    for (; i < now->count && now->ranked[i].welfare < line; i++) {
        int r = now->ranked[i].record;
        double *sums = sums_at(count, r), people = now->people[r], gap = 1 - now->ranked[i].welfare / line;
        sums[POOR] += people;
        sums[GAP] += people * gap;
        sums[SQUARED_GAP] += people * gap * gap;
        if (before && before->welfare[r] >= line_before)
            sums[ENTERING] += people;
    }
    count->poor_records = i;
    for (i = 0; before && i < before->count && before->ranked[i].welfare < line_before; i++) {
        int r = before->ranked[i].record;
        if (now->welfare[r] >= line)
            sums_at(count, r)[LEAVING] += now->people[r];
    }
    for (int r = 0; count->cells->sampling && r < now->count; r++)
        sums_at(count, r)[PEOPLE] += now->people[r];
}

/* The sum of people with these slopes, over `people`; with 0 for that, the sum itself. */
static Estimate estimate(const PoorCount *count, int group, const double *sums, double *slopes, double people) {
    double value = 0;
    for (int k = 0; k < SUMS; k++) {
        slopes[k] /= people > 0 ? people : 1;
        value += slopes[k] * sums[k];
    }
    slopes[PEOPLE] = people > 0 ? -value / people : 0;
    return (Estimate){value, sampling_error(count->cells, group, count->sums, slopes, SUMS)};
}

static void measure_group(const PoorCount *count, int group, double people, Estimate *poverty) {
    const double *sums = sums_of_group(count->scratch, count->cells, group, count->sums, SUMS);
    for (int m = 0; m < POVERTY_MEASURES; m++)
        poverty[m] = (Estimate){NAN, NAN};
    poverty[POVERTY_LINE].value = count->distribution->lines[count->line];
    poverty[POVERTY_HEADCOUNT] = estimate(count, group, sums, (double[SUMS]){[POOR] = 1}, people);
    poverty[POVERTY_GAP] = estimate(count, group, sums, (double[SUMS]){[GAP] = 1}, people);
    poverty[POVERTY_SEVERITY] = estimate(count, group, sums, (double[SUMS]){[SQUARED_GAP] = 1}, people);
    poverty[POVERTY_POOR] = estimate(count, group, sums, (double[SUMS]){[POOR] = 1}, 0);
    if (!count->reference)
        return;
    poverty[POVERTY_ENTERING] = estimate(count, group, sums, (double[SUMS]){[ENTERING] = 1}, 0);
    poverty[POVERTY_LEAVING] = estimate(count, group, sums, (double[SUMS]){[LEAVING] = 1}, 0);
    /* The same records stand on both sides, so the change is far surer than either level. */
    poverty[POVERTY_HEADCOUNT_CHANGE] =
        estimate(count, group, sums, (double[SUMS]){[ENTERING] = 1, [LEAVING] = -1}, people);
}

static void add_median_gaps(const PoorCount *count, GroupMeasures *measures) {
    int groups = count->cells->grouping->groups.count;
    double *poor = NEW(count->scratch, double, groups);
    for (int g = 0; g < groups; g++)
        poor[g] = measures[g].poverty[count->line][POVERTY_POOR].value;
    const double *medians =
        find_medians(count->scratch, count->distribution, count->poor_records, count->cells->grouping, poor);
    for (int g = 0; g < groups; g++)
        if (poor[g] > 0)
            measures[g].poverty[count->line][POVERTY_MEDIAN_GAP].value =
                1 - medians[g] / count->distribution->lines[count->line];
}

static double people_in(const GroupMeasures *measures, int groups) {
    double people = 0;
    for (int g = 0; g < groups; g++)
        people += measures[g].spread[SPREAD_PEOPLE].value;
    return people;
}

/* A group's own change times its mean share of the people, and the change in its share times its mean level. */
static void split_change(const PoorCount *count, const GroupMeasures *reference, GroupMeasures *measures) {
    int groups = count->cells->grouping->groups.count;
    double people = people_in(measures, groups), people_before = people_in(reference, groups);
    for (int g = 0; g < groups; g++) {
        Estimate *now = measures[g].poverty[count->line];
        const Estimate *before = reference[g].poverty[count->line];
        double share = measures[g].spread[SPREAD_PEOPLE].value / people;
        double share_before = reference[g].spread[SPREAD_PEOPLE].value / people_before;
        if (count->distribution->people != count->reference->people) /* more has changed than who crosses the line */
            now[POVERTY_HEADCOUNT_CHANGE] =
                (Estimate){now[POVERTY_HEADCOUNT].value - before[POVERTY_HEADCOUNT].value, NAN};
        for (int order = 0; groups > 1 && order < FGT_ORDERS; order++) {
            double level = now[POVERTY_HEADCOUNT + order].value, level_before = before[POVERTY_HEADCOUNT + order].value;
            now[POVERTY_WITHIN + order].value = (level - level_before) * (share + share_before) / 2;
            now[POVERTY_SHIFT + order].value = (share - share_before) * (level + level_before) / 2;
        }
    }
}

void measure_poverty(Arena *arena, const WelfareDistribution *distribution, const SampleCells *cells, int lines,
                     const Reference *reference, GroupMeasures *measures) {
    int groups = cells->grouping->groups.count;
    for (int g = 0; g < groups; g++)
        measures[g].poverty = arena_allocate(arena, (size_t)lines, sizeof *measures[g].poverty);
    for (int line = 0; line < lines; line++) {
        PoorCount count = {.scratch = arena_new(arena),
                           .distribution = distribution,
                           .reference = reference ? reference->distribution : NULL,
                           .cells = cells,
                           .line = line};
        count.sums = arena_allocate(count.scratch, (size_t)cells->count, SUMS * sizeof(double));
        count_poor(&count);
        for (int g = 0; g < groups; g++)
            measure_group(&count, g, measures[g].spread[SPREAD_PEOPLE].value, measures[g].poverty[line]);
        add_median_gaps(&count, measures);
        if (reference)
            split_change(&count, reference->measures, measures);
        arena_free(count.scratch);
    }
}
