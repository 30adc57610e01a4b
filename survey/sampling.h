/* How a survey was drawn, and the sampling errors that follow. */
#ifndef SURVEY_SAMPLING_H
#define SURVEY_SAMPLING_H

#include "survey/grouping.h"

/* Clusters, drawn with replacement within strata. */
typedef struct {
    int clusters, strata;
    int lone_strata;  /* those with one cluster */
    int *cluster_of;  /* by record */
    int *stratum_of;  /* by cluster */
    int *clusters_in; /* by stratum */
} Sampling;

/* NULL if both columns are. With no strata there is one, and with no clusters each record is its own. */
const Sampling *sampling_new(Records *records, const SurveyColumn *strata, const SurveyColumn *cluster);

/* The records of one group in one cluster make a cell. With no sampling, each group is one cell. */
typedef struct {
    const Grouping *grouping;
    const Sampling *sampling; /* or NULL */
    int count;
    const int *of;     /* by record. A group's cells are together, and within them a stratum's */
    int *stratum;      /* by cell */
    int *group_starts; /* by group, and one more */
} SampleCells;

SampleCells sample_cells(const Records *records, const Grouping *grouping, const Sampling *sampling);

/* The standard error of a measure of one group, whose change is the sum of slope times change over some sums. The
 * cells' sums are at [cell * width + k]. NaN with no sampling. */
double sampling_error(const SampleCells *cells, int group, const double *sums, const double *slopes, int width);

#endif
