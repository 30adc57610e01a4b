/* The cases that a report sets side by side: those of one year, or all of a static study. */
#ifndef REPORT_POVERTY_VIEW_H
#define REPORT_POVERTY_VIEW_H

#include "report/document/document.h"
#include "survey/poverty.h"

typedef struct {
    Arena *arena;
    const Poverty *poverty;
    int year;                              /* or NO_YEAR */
    const PovertyCase *reference;          /* what the scenarios are compared with */
    VECTOR(const PovertyCase *) scenarios; /* over years with no scenario, the baseline */
    const char *against;                   /* such as "the base", or "the baseline in 2030" */
} PovertyView;

/* Over years, NO_YEAR is the last that the baseline reached. */
PovertyView poverty_view(Arena *arena, const Poverty *poverty, int year);

/* Of everyone, at a line. */
const Estimate *poverty_of_all(const PovertyCase *shown, int line);
/* Such as "the line of 1,500" or "60% of the median". */
const char *line_words(const PovertyView *view, int line);
/* What a grouping is by, such as "region" or "region and quantile". */
const char *grouping_words(const PovertyView *view, int grouping);
/* Whole people, unless the weights are too small to be counts. */
Format people_format(const PovertyView *view);

#endif
