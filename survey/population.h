/* A survey made ready for a study: read, grouped, reweighted and linked to the model. */
#ifndef SURVEY_POPULATION_H
#define SURVEY_POPULATION_H

#include "survey/lines.h"
#include "survey/link.h"
#include "survey/sampling.h"
#include "survey/totals.h"

typedef struct {
    Records *records;
    PovertyLines lines;
    VECTOR(Grouping) groupings; /* everyone, then any by the group's column, then those by further columns */
    int first_further;          /* the position of the first of those */
    bool groups_are_accounts;
    SampleCells *cells; /* by grouping */
    SurveyTotals totals;
    Households households; /* if it is linked or matched to a SAM */
    SurveyBudget budgets[BUDGET_SIDES];
    SurveyLink link; /* if there is a model */
} Population;

/* The SAM and the instance may be NULL. The years are those of the results. */
Population *population_new(Arena *arena, const SurveySettings *settings, const Sam *sam, const Instance *instance,
                           Years years);

/* Each record's people in a year, when its group has grown by `heads`. The records' own array if they do not change. */
const double *population_in(Arena *arena, const Population *population, const double *heads, int year);

#endif
