/* Poverty lines, as the user gives them. */
#ifndef SURVEY_LINES_H
#define SURVEY_LINES_H

#include "base/text.h"

typedef struct {
    const char *name; /* such as 1500 or 60% */
    double amount;    /* of welfare per person, or a share of the median */
    bool is_relative;
} PovertyLine;

typedef VECTOR(PovertyLine) PovertyLines;

PovertyLines lines_parse(Arena *arena, Texts texts);
/* Their amounts, where this is everyone's median. */
double *lines_at(Arena *arena, PovertyLines lines, double median);

#endif
