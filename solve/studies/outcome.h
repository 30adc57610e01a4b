/* What comes of solving scenarios. */
#ifndef SOLVE_STUDIES_OUTCOME_H
#define SOLVE_STUDIES_OUTCOME_H

#include "solve/studies/draws.h"

typedef struct {
    const char *name;
    double *changes; /* by slot: this group's part of the change from the base */
} Contribution;

typedef VECTOR(const double *) Solutions;

/* A scenario solved again under another assumption. A static one has one solution and one reference. */
typedef struct {
    const char *name;       /* such as trade-halved */
    const char *assumption; /* such as "the size of the trade elasticities", which two variants may share */
    const char *condition;  /* such as "the trade elasticities are halved" */
    const char *left_out;   /* why it has no solutions, or NULL */
    bool applies;           /* so if it is left out, it has no solution, and the truth may lie beyond the ranges */
    const char *warning;    /* the first that it has and the scenario lacks, or NULL */
    Solutions solutions;    /* by year, then by slot of the scenario's own instance */
    Solutions references;   /* what each is set against: the base or the baseline, under the same assumption */
} Variant;

typedef VECTOR(Variant) Variants;

typedef struct Outcome {
    int number; /* in the scenarios file, from 1; a baseline comes first */
    const char *name;
    const char *description, *failure; /* or NULL */
    Texts closure, shocks, checks, bounds, warnings;
    const char *unsound;  /* over years: the first warning that verifying a year gave, or NULL */
    const double *values; /* by slot, if it is solved; over years, those of the last */
    Solutions years;      /* from the first year up to any that failed */
    Ints adjusting;       /* the free slots that may pay for the shock, or meet a baseline's target */
    Variants variants;    /* none unless ranges were solved */
    VECTOR(Contribution) contributions;
    Draws *draws; /* or NULL */
} Outcome;

typedef VECTOR(Outcome) Outcomes;

/* What one run solved: all the scenarios, or one shard of them. */
typedef struct {
    Outcomes outcomes;
    Years years;             /* if it has any, the first outcome is the baseline, which every shard solves */
    int scenarios;           /* in the whole run, with the baseline */
    int shard, shards;       /* from 1 */
    const char *fingerprint; /* of the scenarios */
    bool has_ranges;
    double range_seconds; /* what ranges would have added, if they were left out for that; else 0 */
} Results;

const char *outcome_verdict(const Outcome *outcome);
int results_failures(const Results *results);
/* Whether no scenario and no year of the whole run is solved, so that there is nothing to write. */
bool results_are_empty(const Results *results);
/* Such as "unemployed, which does not solve". */
const char *variant_left_out(Arena *arena, const Variant *variant);
/* For results whose ranges were left out as too slow: a message that says so, and how to ask for them. */
const char *results_without_ranges(Arena *arena, const Results *results);
/* Logs each verdict, with the binding bounds and the warnings. */
void results_announce(Arena *arena, const Results *results);

#endif
