/* Poverty and inequality in a survey as it stands, and in each scenario and year of a study. */
#ifndef SURVEY_POVERTY_H
#define SURVEY_POVERTY_H

#include "solve/studies/outcome.h"
#include "survey/population.h"
#include "survey/quantiles.h"

#define BASE_CASE "base"

/* It holds figures of groups, and none of a record. */
typedef struct PovertyCase {
    const char *scenario;
    int outcome;                         /* its position among the results */
    int year;                            /* or NO_YEAR */
    const struct PovertyCase *reference; /* the base, or over years a scenario's baseline; NULL for the base itself */
    GroupMeasures **measures;            /* by grouping, then by group */
    const Incidence *incidence;          /* by part of the curve; NULL for the base */
    /* Of the change in everyone's headcount, over the variants of the last year; NaN if there are none. */
    double least_change, most_change;
} PovertyCase;

typedef struct Poverty {
    Arena *arena;
    const Population *population;
    Years years;
    Outcomes outcomes;
    int incidence_parts;               /* 100, or fewer in a small survey */
    VECTOR(const PovertyCase *) cases; /* the base, then year by year */
} Poverty;

/* With no results, the instance is NULL too, and so may the SAM be. */
const Poverty *poverty_new(Arena *arena, const SurveySettings *settings, const Sam *sam, const Instance *instance,
                           const Results *results);

/* The change in the share of people below the first line, between any two solutions of the model in one year. */
double poverty_headcount_change(const Poverty *poverty, const double *values, const double *reference, int year);

#endif
