/* What comes of solving scenarios. */
#ifndef SOLVE_STUDIES_OUTCOME_H
#define SOLVE_STUDIES_OUTCOME_H

#include "solve/studies/draws.h"

typedef struct {
    const char *name;
    double *changes; /* by slot: this group's part of the change from the base */
} Contribution;

typedef VECTOR(const double *) Solutions;

typedef struct Outcome {
    int number; /* in the scenarios file, from 1; a baseline comes first */
    const char *name;
    const char *description, *failure; /* or NULL */
    Texts closure, shocks, checks, bounds, warnings;
    const char *unsound;  /* over years: the first warning that verifying a year gave, or NULL */
    const double *values; /* by slot, if it is solved; over years, those of the last */
    Solutions years;      /* from the first year up to any that failed */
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
} Results;

const char *outcome_verdict(const Outcome *outcome);
int results_failures(const Results *results);
/* Whether no scenario and no year of the whole run is solved, so that there is nothing to write. */
bool results_are_empty(const Results *results);
/* Logs each verdict, with the binding bounds and the warnings. */
void results_announce(Arena *arena, const Results *results);

#endif
