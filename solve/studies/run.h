/* Solving a list of scenarios. */
#ifndef SOLVE_STUDIES_RUN_H
#define SOLVE_STUDIES_RUN_H

#include "solve/studies/outcome.h"

enum { MOST_JOBS = 256 };

/* Whether each scenario is also solved under other assumptions. */
typedef enum { RANGES_NONE, RANGES_UNLESS_SLOW, RANGES_ALWAYS } RangesWanted;

typedef struct {
    int jobs;
    RangesWanted ranges;
    int shard, shards; /* this run solves every shards-th plain scenario or draw, from number `shard` */
} RunSettings;

/* Solves and verifies. If the closure is singular or there is no solution, the outcome says why; bad input fails. */
Outcome solve_scenario(Arena *arena, const Instance *instance, const Scenario *scenario);

Results *run_scenarios(Arena *arena, const Instance *instance, Scenarios scenarios, RunSettings settings);

#endif
