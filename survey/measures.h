/* Measures of poverty and inequality. docs/reference/poverty.md gives their formulas. */
#ifndef SURVEY_MEASURES_H
#define SURVEY_MEASURES_H

#include "survey/ranking.h"
#include "survey/sampling.h"

/* The welfare of every record, in the survey or in one scenario. */
typedef struct {
    int count;
    const double *welfare, *people; /* by record */
    const RankedRecord *ranked;
    double *const *group_people; /* by grouping, the first being everyone, then by group */
    const double *lines;         /* the poverty lines, as amounts */
} WelfareDistribution;

typedef enum {
    SPREAD_PEOPLE,
    SPREAD_MEAN,
    SPREAD_MEDIAN,
    SPREAD_GINI,
    SPREAD_GE0,
    SPREAD_GE1,
    SPREAD_GE2,
    SPREAD_ATKINSON_HALF,
    SPREAD_ATKINSON_ONE,
    SPREAD_QUINTILE_RATIO,
    SPREAD_MEASURES
} SpreadMeasure;

typedef enum {
    POVERTY_LINE,
    POVERTY_HEADCOUNT, /* this and the next two are FGT(0), FGT(1) and FGT(2) */
    POVERTY_GAP,
    POVERTY_SEVERITY,
    POVERTY_POOR,
    POVERTY_MEDIAN_GAP,
    /* The rest compare with a reference. */
    POVERTY_ENTERING,
    POVERTY_LEAVING,
    POVERTY_HEADCOUNT_CHANGE,
    /* A group's part in the change of everyone's FGT(0), (1) and (2): by its own change, and by its share of people. */
    POVERTY_WITHIN,
    POVERTY_SHIFT = POVERTY_WITHIN + 3,
    POVERTY_MEASURES = POVERTY_SHIFT + 3
} PovertyMeasure;

extern const char *const spread_measure_names[SPREAD_MEASURES];
extern const char *const poverty_measure_names[POVERTY_MEASURES];

/* Either may be NaN, where there is none. */
typedef struct {
    double value, error;
} Estimate;

typedef struct {
    Estimate spread[SPREAD_MEASURES];
    Estimate (*poverty)[POVERTY_MEASURES]; /* by line */
} GroupMeasures;

/* The `group_people` of a distribution with these people by record. */
double **people_of_groups(Arena *arena, const double *people, int records, const SampleCells *groupings, int count);

/* The sums of a group, from those of the cells, which are at [cell * width + k]. */
double *sums_of_group(Arena *arena, const SampleCells *cells, int group, const double *cell_sums, int width);

#endif
