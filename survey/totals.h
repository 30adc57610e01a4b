/* A table of the totals that a survey should have, such as a census or a projection gives. */
#ifndef SURVEY_TOTALS_H
#define SURVEY_TOTALS_H

#include "solve/scenario/years.h"
#include "survey/reweight.h"

typedef struct {
    int year; /* or NO_YEAR */
    double total;
} DatedTotal;

/* The lines of the table that count the same thing. */
typedef struct {
    const char *place;
    const SurveyColumn *column; /* NULL counts everyone */
    const char *value;          /* NULL adds up the column */
    bool counts_households;
    VECTOR(DatedTotal) totals;
    WeightTarget target;
} TotalSeries;

typedef struct {
    const char *file;
    Years years; /* of the results */
    VECTOR(TotalSeries) series;
} SurveyTotals;

/* Reads the table of the settings, if they have one, and asks the survey for its columns. */
SurveyTotals totals_ask(Records *records, Years years);
/* Once the survey has been read. */
void totals_fill(SurveyTotals *totals, const Records *records);

/* Those for the survey as it stands: the lines with no year, or with the first. */
WeightTargets totals_at_base(Arena *arena, const SurveyTotals *totals, const Records *records);
/* Those of a later year, on a straight line between the years given. The records' own sums stand for the first. */
WeightTargets totals_in_year(Arena *arena, const SurveyTotals *totals, const Records *records, int year);

#endif
