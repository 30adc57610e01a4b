/* What comes of solving scenarios. */
#ifndef SOLVE_STUDIES_OUTCOME_H
#define SOLVE_STUDIES_OUTCOME_H

#include "solve/studies/draws.h"

typedef struct {
    const char *name;
    double *changes; /* by slot: this group's part of the change from the base */
} Contribution;

typedef struct {
    int number; /* in the scenarios file, from 1 */
    const char *name;
    const char *description, *failure; /* or NULL */
    Texts closure, shocks, checks, bounds, warnings;
    double *values; /* by slot, if it is solved */
    VECTOR(Contribution) contributions;
    Draws *draws; /* or NULL */
} Outcome;

typedef VECTOR(Outcome) Outcomes;

/* What one run solved: all the scenarios, or one shard of them. */
typedef struct {
    Outcomes outcomes;
    int scenarios;           /* in the whole run */
    int shard, shards;       /* from 1 */
    const char *fingerprint; /* of the scenarios */
} Results;

const char *outcome_verdict(const Outcome *outcome);
int results_failures(const Results *results);
/* Logs each verdict, with the binding bounds and the warnings. */
void results_announce(Arena *arena, const Results *results);

#endif
