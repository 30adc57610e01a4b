/* Dividing a survey's records into groups: by a column, and into quantiles of welfare. */
#ifndef SURVEY_GROUPING_H
#define SURVEY_GROUPING_H

#include "survey/records.h"

#define EVERYONE "all"

typedef struct {
    const char *name;
    const ValueLabel *value; /* of the column; NULL if it is missing, or there is no column */
    int quantile;            /* from 1; 0 if it is none */
    int records;
    int first_source; /* the first of its records in the survey, for messages */
    bool is_withheld; /* it is so small that its figures would give records away */
} SurveyGroup;

typedef struct {
    const char *column;         /* its heading, or NULL */
    VECTOR(SurveyGroup) groups; /* none is empty */
    int *of;                    /* by record: its group */
} Grouping;

/* In the order of the column's codes. Records with no value are a group too. With NULL, everyone is one group. */
Grouping grouping_by_column(const Records *records, const SurveyColumn *column);
/* The same, with each group cut into the quantiles that the settings ask for. */
Grouping grouping_with_quantiles(const Records *records, const SurveyColumn *column);
/* Group g joins the group target[g] of those named. Names that none joins are left out. */
Grouping grouping_joined(const Records *records, const Grouping *grouping, const int *target, Texts names);

/* Whether a text is the value's label or its code, in any case, with any hyphens and leading zeros. */
bool value_is_named(Arena *arena, const ValueLabel *value, const char *text);

/* Marks the groups that must not be shown, and fails if the column tells records apart. */
void grouping_withhold_small(Records *records, Grouping *grouping);

#endif
