#include <math.h>

#include "base/dense.h"
#include "base/parallel.h"
#include "solve/outcome.h"

typedef struct {
    Arena *arena, *scratch;
    const Instance *instance;
    const Scenario *scenario;
    Outcome outcome;
} Job;

static bool moves_something(const Path *path) {
    const System *system = path->newton->system;
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (system->is_free[slot] && system->instance->base.items[slot] != 0 &&
            fabs(path->solution[slot] / system->instance->base.items[slot] - 1) > 1e-12)
            return true;
    return false;
}

static void solve(void *data) {
    Job *job = data;
    Outcome *outcome = &job->outcome;
    const System *system = system_new(job->scratch, job->instance, job->scenario->closure);
    for (int i = 0; i < system->words.count; i++)
        PUSH(job->arena, outcome->closure, text_copy(job->arena, system->words.items[i]));
    Path *path = path_new(job->scratch, system, job->scenario->shocks);
    for (int i = 0; i < job->scenario->shocks.count; i++) {
        const Shock *shock = &job->scenario->shocks.items[i];
        PUSH(job->arena, outcome->shocks,
             text_format(job->arena, "%s (%s)", shock->text,
                         model_symbol(job->instance->model, shock->target.name)->description));
    }
    path_finish(job->scratch, path);
    verify_solution(job->arena, system, path->solution, outcome);
    if (job->scenario->shocks.count && !moves_something(path))
        PUSH(job->arena, outcome->warnings,
             "the shocks change nothing; they may scale rates or flows that are zero in this SAM");
    if (job->scenario->groups.count)
        decompose(job->arena, system, job->scenario, outcome);
    outcome->values = COPY(job->arena, path->solution, job->instance->base.count);
}

Outcome solve_scenario(Arena *arena, const Instance *instance, const Scenario *scenario) {
    Job job = {arena, arena_new(arena), instance, scenario, {.name = scenario->name, scenario->description}};
    Failure failure;
    if (!attempt(solve, &job, &failure)) {
        if (failure.status != STATUS_INVALID)
            fail_again(&failure);
        job.outcome = (Outcome){0,
                                scenario->name,
                                scenario->description,
                                text_copy(arena, failure.message),
                                job.outcome.closure,
                                job.outcome.shocks};
    }
    arena_free(job.scratch);
    return job.outcome;
}

static void solve_item(void *data, Arena *scratch, int item, int thread) {
    Job *job = (Job *)data + item;
    (void)scratch, (void)thread;
    progress("solving %s", job->scenario->name);
    job->outcome = solve_scenario(job->arena, job->instance, job->scenario);
}

int run_scenarios(Sam *sam, const Instance *instance, Scenarios scenarios, RunSettings settings) {
    Arena *arena = sam->arena;
    VECTOR(Job) jobs = {0};
    for (int i = 0; i < scenarios.count; i++)
        if (scenarios.items[i].design || i % settings.shards == settings.shard - 1)
            PUSH(arena, jobs, (Job){arena_new(arena), NULL, instance, &scenarios.items[i]});
    blas_begin(); /* while no other thread can take the room that it finds */
    blas_end();
    parallel_for(arena, settings.jobs, jobs.count, solve_item, jobs.items);
    element_remove(sam->study, "results");
    Element *results = element_add(sam->study, "results");
    element_set_number(results, "scenarios", scenarios.count);
    element_set_number(results, "shard", settings.shard);
    element_set_number(results, "shards", settings.shards);
    element_set(results, "fingerprint", scenarios_fingerprint(arena, scenarios));
    int failed = 0;
    for (int i = 0; i < jobs.count; i++) {
        Outcome *outcome = &jobs.items[i].outcome;
        outcome->number = 1 + (int)(jobs.items[i].scenario - scenarios.items);
        if (jobs.items[i].scenario->design && !outcome->failure)
            outcome->draws =
                solve_draws(arena, instance, jobs.items[i].scenario, settings.jobs, settings.shard, settings.shards);
        outcome_write(results, instance, outcome);
        failed += outcome->failure != NULL;
        if (outcome->failure)
            warning("%s is not solved: %s", outcome->name, outcome->failure);
        else
            note("%s: %s", outcome->name, outcome_verdict(outcome));
        const char *failed_draws = draws_failure(arena, outcome->draws);
        if (failed_draws)
            warning("%s: %s", outcome->name, failed_draws);
        for (int k = 0; k < outcome->bounds.count; k++)
            note("%s: binding: %s", outcome->name, outcome->bounds.items[k]);
        for (int k = 0; k < outcome->warnings.count; k++)
            warning("%s: %s", outcome->name, outcome->warnings.items[k]);
    }
    return failed;
}
