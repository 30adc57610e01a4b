/* Taylor's linearisation. With t a cluster's part in a measure and n the clusters of its stratum, the variance is the
 * sum over strata of n / (n - 1) times the squared deviations of t from the stratum's mean. */
#include "survey/sampling.h"

#include <math.h>

#include "base/number.h"
#include "base/sum.h"

/* The distinct pairs of two numbers that each record has, numbered in the order of the first and then the second. */
typedef struct {
    int count;
    int *of; /* by record */
    Ints first, second;
} Pairs;

/* A counting sort of `order`, or of all the records if that is NULL. */
static int *sorted_by(Arena *arena, const int *order, int count, const int *keys, int key_count) {
    int *places = NEW(arena, int, key_count + 1), *sorted = NEW(arena, int, count);
    for (int r = 0; r < count; r++)
        places[keys[r] + 1]++;
    for (int key = 0; key < key_count; key++)
        places[key + 1] += places[key];
    for (int i = 0; i < count; i++) {
        int record = order ? order[i] : i;
        sorted[places[keys[record]]++] = record;
    }
    return sorted;
}

static Pairs number_pairs(const Records *records, const int *first, int first_count, const int *second,
                          int second_count) {
    Arena *arena = records->arena, *scratch = arena_new(arena);
    const int *order = sorted_by(scratch, NULL, records->count, second, second_count);
    order = sorted_by(scratch, order, records->count, first, first_count);
    Pairs pairs = {.of = NEW(arena, int, records->count)};
    for (int i = 0; i < records->count; i++) {
        int r = order[i];
        if (!i || first[r] != first[order[i - 1]] || second[r] != second[order[i - 1]]) {
            PUSH(arena, pairs.first, first[r]);
            PUSH(arena, pairs.second, second[r]);
            pairs.count++;
        }
        pairs.of[r] = pairs.count - 1;
    }
    arena_free(scratch);
    return pairs;
}

static Grouping design_grouping(Records *records, const SurveyColumn *column, const char *unit) {
    Grouping grouping = grouping_by_column(records, column);
    const SurveyGroup *last = &grouping.groups.items[grouping.groups.count - 1];
    if (column && !last->value)
        records_remark(records, true,
                       CODE("survey-design") PLACE("%s") ": %s is missing in %s record%s, which the standard errors "
                                                         "take as one %s",
                       records->survey.file, column->heading, number_readable(records->arena, last->records),
                       plural(last->records), unit);
    return grouping;
}

const Sampling *sampling_new(Records *records, const SurveyColumn *strata_column, const SurveyColumn *cluster_column) {
    if (!strata_column && !cluster_column)
        return NULL;
    Grouping strata = design_grouping(records, strata_column, "stratum");
    Grouping clusters = design_grouping(records, cluster_column, "cluster");
    for (int r = 0; !cluster_column && r < records->count; r++)
        clusters.of[r] = r;
    /* Surveys often number their clusters from 1 in each stratum. */
    Pairs nested = number_pairs(records, strata.of, strata.groups.count, clusters.of,
                                cluster_column ? clusters.groups.count : records->count);
    if (nested.count < 2)
        fail(STATUS_INVALID,
             CODE("survey-design") PLACE("%s") " has one cluster, which gives no standard error" ADVICE
                                               "; check " SETTING("cluster"),
             records->survey.file);
    Sampling *sampling = NEW(records->arena, Sampling, 1);
    *sampling = (Sampling){.clusters = nested.count,
                           .strata = strata.groups.count,
                           .cluster_of = nested.of,
                           .stratum_of = nested.first.items,
                           .clusters_in = NEW(records->arena, int, strata.groups.count)};
    for (int c = 0; c < nested.count; c++)
        sampling->clusters_in[nested.first.items[c]]++;
    for (int s = 0; s < sampling->strata; s++)
        sampling->lone_strata += sampling->clusters_in[s] == 1;
    int lone = sampling->lone_strata;
    if (lone)
        records_remark(records, true,
                       CODE("survey-design") PLACE("%s") ": %d %s one cluster, which the standard errors compare with "
                                                         "the mean of all clusters" ADVICE
                                                         "; to avoid that, join each to a like stratum",
                       records->survey.file, lone, lone == 1 ? "stratum has" : "strata have");
    return sampling;
}

SampleCells sample_cells(const Records *records, const Grouping *grouping, const Sampling *sampling) {
    int groups = grouping->groups.count;
    SampleCells cells = {
        .grouping = grouping, .sampling = sampling, .group_starts = NEW(records->arena, int, groups + 1)};
    if (!sampling) {
        cells.count = groups;
        cells.of = grouping->of;
        for (int g = 0; g <= groups; g++)
            cells.group_starts[g] = g;
        return cells;
    }
    Pairs pairs = number_pairs(records, grouping->of, groups, sampling->cluster_of, sampling->clusters);
    cells.count = pairs.count;
    cells.of = pairs.of;
    cells.stratum = pairs.second.items;
    for (int c = 0; c < pairs.count; c++) {
        cells.stratum[c] = sampling->stratum_of[pairs.second.items[c]];
        cells.group_starts[pairs.first.items[c] + 1] = c + 1;
    }
    return cells;
}

/* A cluster with none of the group's records has a part of 0, and still counts in n. */
double sampling_error(const SampleCells *cells, int group, const double *sums, const double *slopes, int width) {
    const Sampling *sampling = cells->sampling;
    if (!sampling)
        return NAN;
    double variance = 0, total = 0, lone_sum = 0, lone_squares = 0;
    for (int c = cells->group_starts[group], end = cells->group_starts[group + 1]; c < end;) {
        int stratum = cells->stratum[c], n = sampling->clusters_in[stratum];
        double sum = 0, squares = 0;
        for (; c < end && cells->stratum[c] == stratum; c++) {
            double part = dot(sums + (size_t)c * (size_t)width, slopes, width);
            sum += part;
            squares += part * part;
        }
        total += sum;
        lone_sum += n == 1 ? sum : 0;
        lone_squares += n == 1 ? squares : 0;
        variance += n == 1 ? 0 : (squares - sum * sum / n) * n / (n - 1);
    }
    double mean = total / sampling->clusters;
    variance += lone_squares - 2 * mean * lone_sum + sampling->lone_strata * mean * mean;
    return variance < 0 ? 0 : sqrt(variance);
}
