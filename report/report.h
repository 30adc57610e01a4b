/* Presenting the outcomes of a study. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "study/study.h"

typedef struct {
    Arena *arena;
    const Instance *instance;
    Texts history;
    Years years;
    Outcomes outcomes;      /* over years, the baseline and then the scenarios */
    const bool *solved_for; /* by statement: a variable, or a parameter that a closure frees */
    Texts patterns;         /* of the variables to show, in place of the model's tables */
} Report;

/* Of one study, or of the shards of one run. Repeats the warnings of its scenarios. */
Report report_new(Study *shards, int count, Texts patterns);

bool report_selects(const Report *report, const Statement *variable);

/* The SAM that a scenario's solution implies. A static study takes NO_YEAR. */
Sam *report_sam_in(const Report *report, const char *scenario, int year);

#endif
