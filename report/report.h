/* Presenting the outcomes of a study. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "report/addition.h"
#include "study/study.h"

typedef struct Report {
    Arena *arena;
    const Instance *instance;
    Texts history;
    Years years;
    int year;               /* of the tables: at first the baseline's last, or NO_YEAR in a static study */
    bool is_year_chosen;    /* by the user, so that even a CSV file has only that year */
    Outcomes outcomes;      /* over years, the baseline and then the scenarios */
    const bool *solved_for; /* by statement: a variable, or a parameter that a closure frees */
    Texts patterns;         /* of the variables to show, in place of the model's tables */
    const Results *results; /* as they were solved */
    Additions additions;
} Report;

/* Of one study, or of the shards of one run. Repeats the warnings of its scenarios. */
Report report_new(Study *shards, int count, Texts patterns);

/* Fails unless the baseline has that year. */
void report_choose_year(Report *report, int year);

bool report_selects(const Report *report, const Statement *variable);

/* The SAM that a scenario's solution implies. A static study takes NO_YEAR. */
Sam *report_sam_in(const Report *report, const char *scenario, int year);

#endif
