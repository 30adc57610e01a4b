/* Solves and verifies each scenario, on several threads, and then its draws. */
#include "solve/studies/run.h"

#include "base/dense.h"
#include "base/parallel.h"
#include "solve/newton/path.h"
#include "solve/scenario/shock.h"
#include "solve/studies/cautions.h"
#include "solve/studies/decompose.h"
#include "solve/studies/outcome.h"
#include "solve/studies/proportion.h"
#include "solve/studies/ranges.h"
#include "solve/studies/verify.h"
#include "solve/studies/years.h"

typedef struct {
    Arena *arena, *scratch;
    const Instance *instance;
    const Scenario *scenario;
    const Outcome *baseline; /* or NULL */
    Outcome outcome;
} Job;

/* Adds the lines that the outcome lacks: the solver may have let an activity shut down. */
static void describe_closure(Job *job, const System *system) {
    for (int i = job->outcome.closure.count; i < system->words.count; i++)
        PUSH(job->arena, job->outcome.closure, text_copy(job->arena, system->words.items[i]));
}

static void solve(void *data) {
    Job *job = data;
    Outcome *outcome = &job->outcome;
    outcome->shocks = shocks_described(job->arena, job->instance->model, job->scenario->shocks);
    const System *system = system_new(job->scratch, job->instance, job->scenario->closure);
    describe_closure(job, system);
    Path *path = path_new(job->scratch, system, job->scenario->shocks);
    path_finish(job->scratch, path);
    system = path->newton->system;
    describe_closure(job, system);
    verify_solution(job->arena, system, path->solution, outcome);
    add_cautions(job->arena, system, job->instance->base.items, path->solution, &outcome->warnings);
    outcome->adjusting = adjusting_slots(job->arena, system);
    if (job->scenario->shocks.count && !moves_something(system, job->instance->base.items, path->solution))
        PUSH(job->arena, outcome->warnings, SHOCKS_CHANGE_NOTHING);
    if (job->scenario->groups.count)
        decompose(job->arena, system, job->scenario, outcome);
    outcome->values = COPY(job->arena, path->solution, job->instance->base.count);
}

Outcome solve_scenario(Arena *arena, const Instance *instance, const Scenario *scenario) {
    Job job = {.arena = arena,
               .scratch = arena_new(arena),
               .instance = instance,
               .scenario = scenario,
               .outcome = {.name = scenario->name, .description = scenario->description}};
    Failure failure;
    if (!attempt(solve, &job, &failure)) {
        if (failure.status != STATUS_INVALID)
            fail_again(&failure);
        job.outcome = (Outcome){.name = scenario->name,
                                .description = scenario->description,
                                .failure = text_copy(arena, failure.message),
                                .closure = job.outcome.closure,
                                .shocks = job.outcome.shocks};
    }
    arena_free(job.scratch);
    return job.outcome;
}

static void solve_item(void *data, Arena *scratch, int item, int thread) {
    Job *job = (Job *)data + item;
    (void)scratch, (void)thread;
    progress("solving %s", job->scenario->name);
    if (job->baseline)
        job->outcome = solve_years(job->arena, job->instance, job->scenario, job->baseline);
    else
        job->outcome = solve_scenario(job->arena, job->instance, job->scenario);
}

/* Adds it to the results, and returns it. */
static const Outcome *solve_baseline(Arena *arena, const Instance *instance, const Scenario *baseline,
                                     Results *results) {
    progress("solving the baseline");
    Outcome outcome = solve_years(arena, instance, baseline, NULL);
    outcome.number = 1;
    results->years = baseline->years;
    results->scenarios++;
    PUSH(arena, results->outcomes, outcome);
    return COPY(arena, &outcome, 1);
}

Results *run_scenarios(Arena *arena, const Instance *instance, Scenarios scenarios, RunSettings settings) {
    Results *results = NEW(arena, Results, 1);
    *results = (Results){.scenarios = scenarios.count,
                         .shard = settings.shard,
                         .shards = settings.shards,
                         .fingerprint = scenarios_fingerprint(arena, scenarios)};
    blas_begin(); /* while no other thread can take the room that it finds */
    blas_end();
    const Outcome *baseline = scenarios.baseline ? solve_baseline(arena, instance, scenarios.baseline, results) : NULL;
    VECTOR(Job) jobs = {0};
    for (int i = 0; i < scenarios.count; i++)
        if (scenarios.items[i].design || i % settings.shards == settings.shard - 1)
            PUSH(arena, jobs,
                 (Job){.arena = arena_new(arena),
                       .instance = instance,
                       .scenario = &scenarios.items[i],
                       .baseline = baseline});
    parallel_for(arena, settings.jobs, jobs.count, solve_item, jobs.items);
    int first_number = results->outcomes.count + 1;
    for (int i = 0; i < jobs.count; i++) {
        const Scenario *scenario = jobs.items[i].scenario;
        Outcome outcome = jobs.items[i].outcome;
        outcome.number = first_number + (int)(scenario - scenarios.items);
        if (scenario->design && !outcome.failure)
            outcome.draws = solve_draws(arena, instance, scenario, outcome.values, baseline, settings.jobs,
                                        settings.shard, settings.shards);
        PUSH(arena, results->outcomes, outcome);
    }
    if (settings.ranges != RANGES_NONE)
        solve_ranges(arena, instance, scenarios, settings, results);
    return results;
}
