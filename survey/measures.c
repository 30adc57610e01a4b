/* The measures' names, and the sums that they are made of. */
#include "survey/measures.h"

const char *const spread_measure_names[SPREAD_MEASURES] = {"people", "mean", "median",      "gini",      "ge0",
                                                           "ge1",    "ge2",  "atkinson0.5", "atkinson1", "qsr"};

const char *const poverty_measure_names[POVERTY_MEASURES] = {
    "line",        "fgt0",        "fgt1",        "fgt2",        "poor",       "rmpg",       "entering",  "leaving",
    "fgt0-change", "fgt0-within", "fgt1-within", "fgt2-within", "fgt0-shift", "fgt1-shift", "fgt2-shift"};

double *sums_of_group(Arena *arena, const SampleCells *cells, int group, const double *cell_sums, int width) {
    double *sums = NEW(arena, double, width);
    for (size_t c = (size_t)cells->group_starts[group]; c < (size_t)cells->group_starts[group + 1]; c++)
        for (int k = 0; k < width; k++)
            sums[k] += cell_sums[c * (size_t)width + (size_t)k];
    return sums;
}

double **people_of_groups(Arena *arena, const double *people, int records, const SampleCells *groupings, int count) {
    double **sums = NEW(arena, double *, count);
    for (int k = 0; k < count; k++) {
        const Grouping *grouping = groupings[k].grouping;
        sums[k] = NEW(arena, double, grouping->groups.count);
        for (int r = 0; r < records; r++)
            sums[k][grouping->of[r]] += people[r];
    }
    return sums;
}
