/* Solving scenarios, and what comes of them. */
#ifndef SOLVE_OUTCOME_H
#define SOLVE_OUTCOME_H

#include "solve/draws.h"
#include "solve/path.h"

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

/* Solves and verifies. If the closure is singular or there is no solution, the outcome says why; bad input fails. */
Outcome solve_scenario(Arena *arena, const Instance *instance, const Scenario *scenario);

const char *outcome_verdict(const Outcome *outcome);

/* Tests a solution afresh, and fills in the outcome's checks, bounds and warnings. Fails if it is not one. */
void verify_solution(Arena *arena, const System *system, const double *values, Outcome *outcome);

/* Splits the change in every variable among the scenario's groups of shocks. */
void decompose(Arena *arena, const System *system, const Scenario *scenario, Outcome *outcome);

typedef struct {
    int jobs;
    int shard, shards; /* this run solves every shards-th plain scenario or draw, from number `shard` */
} RunSettings;

/* Solves the scenarios and adds the results to the SAM's study. Returns how many were not solved. */
int run_scenarios(Sam *sam, const Instance *instance, Scenarios scenarios, RunSettings settings);

/* results.c: outcomes in the stream. Several streams must be the shards of one run, each once. */
void outcome_write(Element *results, const Instance *instance, const Outcome *outcome);
Outcomes outcomes_read(Arena *arena, const Instance *instance, Sam *const *shards, int count);

/* Replication, homogeneity, Walras' law and derivatives. Writes a line for each, and returns whether all pass. */
bool self_test(Buffer *out, const Instance *instance);

#endif
