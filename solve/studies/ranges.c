/* Calibrates once for each assumption, with a baseline of its own over years, and then solves each scenario under each.
 * A variant is solved just as a separate run would solve it. */
#include "solve/studies/ranges.h"

#include <math.h>
#include <string.h>

#include "base/message.h"
#include "base/parallel.h"
#include "solve/studies/assumptions.h"
#include "solve/studies/years.h"

/* The time of a solve is foreseen from the model's size, so that a report does not depend on the machine or its load.
 * The figures are those of docs/speed.md: work in step with the slots, and a dense factorisation over the accounts. */
static const double SECONDS_PER_SLOT = 2e-7, SECONDS_PER_ACCOUNT_CUBED = 2e-11;
static const double LATER_YEAR = 0.6; /* of a first solve: a later year has its plan already */
static const double MOST_SECONDS_UNASKED = 10;

/* What all the scenarios share under one assumption. */
typedef struct {
    Arena *arena;
    Assumption assumption; /* whose variant says why, if it is left out for all */
    const Instance *own, *instance;
    const Scenario *baseline_scenario; /* or NULL */
    Outcome baseline;
    Solutions references;
} Premise;

typedef struct {
    Arena *arena, *scratch;
    const Premise *premise;
    const Scenario *scenario;
    const Outcome *central;
    Variant *variant;
} Trial;

/* The number that an element of one extent has in another, or -1. */
static int same_element(const Extent *extent, int element, const Extent *other) {
    int accounts[MOST_INDICES] = {0};
    memcpy(accounts, extent_element(extent, element), (size_t)extent->arity * sizeof *accounts);
    return extent_find(other, accounts);
}

/* An elasticity may decide who is in a set, and then the other calibration has other slots. */
static const double *in_own_slots(Arena *arena, const Instance *own, const Instance *other, const double *values) {
    double *placed = COPY(arena, own->base.items, own->base.count);
    for (int s = 0; s < own->model->statements.count; s++) {
        if (!symbol_can_move(&own->model->statements.items[s]))
            continue;
        const Symbol *to = &own->symbols[s], *from = &other->symbols[s];
        for (int i = 0; i < to->extent->count; i++) {
            int element = to->extent == from->extent ? i : same_element(to->extent, i, from->extent);
            placed[to->first_slot + i] = element < 0 ? 0 : values[from->first_slot + element];
        }
    }
    return placed;
}

static Solutions placed_solutions(Arena *arena, const Premise *premise, Solutions solutions) {
    Solutions placed = {0};
    for (int y = 0; y < solutions.count; y++)
        PUSH(arena, placed, in_own_slots(arena, premise->own, premise->instance, solutions.items[y]));
    return placed;
}

/* Runs the work for a variant, and leaves that out if it fails. */
static void try_for(Variant *variant, Arena *arena, void (*work)(void *data), void *data) {
    Failure failure;
    bool is_done = attempt_quietly(work, data, &failure);
    variant->applies = is_done || failure.status == STATUS_INVALID;
    const char *cause = is_done ? NULL : message_of(arena, failure.message).cause;
    variant->left_out = cause ? text_slice(arena, cause, strcspn(cause, ";\n")) : NULL;
}

static void calibrate_premise(void *data) {
    Premise *premise = data;
    Arena *arena = premise->arena;
    if (!premise->assumption.option)
        premise->instance = instance_assuming(arena, premise->own, &premise->assumption);
    if (!premise->baseline_scenario) {
        const double *base = premise->instance->base.items;
        premise->references = placed_solutions(arena, premise, (Solutions){.items = &base, .count = 1});
    } else if (premise->assumption.option) {
        premise->references = premise->baseline.years;
    } else {
        premise->baseline = solve_years(arena, premise->instance, premise->baseline_scenario, NULL);
        if (premise->baseline.failure)
            fail(STATUS_INVALID, "its baseline fails %s" CODE("not-solved"), premise->baseline.failure);
        premise->references = placed_solutions(arena, premise, premise->baseline.years);
    }
}

static void prepare_premise(void *data, Arena *scratch, int item, int thread) {
    Premise *premise = (Premise *)data + item;
    (void)scratch, (void)thread;
    stop_if_cancelled();
    try_for(&premise->assumption.variant, premise->arena, calibrate_premise, premise);
}

/* The first warning of a kind that the scenario itself does not have. */
static const char *new_warning(Arena *arena, Texts warnings, Texts known) {
    for (int i = 0; i < warnings.count; i++) {
        Message message = message_of(arena, warnings.items[i]);
        int k = 0;
        while (k < known.count && !text_equal(message_of(arena, known.items[k]).code, message.code))
            k++;
        if (k == known.count)
            return text_slice(arena, message.text, strcspn(message.text, ";"));
    }
    return NULL;
}

static void solve_trial(void *data) {
    const Trial *trial = data;
    const Premise *premise = trial->premise;
    Scenario scenario = *trial->scenario;
    scenario.groups = (Texts){0};
    if (premise->assumption.option)
        scenario.closure = closure_assuming(trial->scratch, premise->instance, &scenario, &premise->assumption);
    Outcome outcome = scenario.baseline ? solve_years(trial->scratch, premise->instance, &scenario, &premise->baseline)
                                        : solve_scenario(trial->scratch, premise->instance, &scenario);
    if (outcome.failure)
        fail(STATUS_INVALID, "%s", outcome.failure);
    Solutions solutions = scenario.baseline ? outcome.years : (Solutions){.items = &outcome.values, .count = 1};
    trial->variant->solutions = placed_solutions(trial->arena, premise, solutions);
    trial->variant->references = premise->references;
    trial->variant->warning = new_warning(trial->arena, outcome.warnings, trial->central->warnings);
}

static void make_trial(void *data, Arena *scratch, int item, int thread) {
    Trial *trial = (Trial *)data + item;
    (void)thread;
    trial->scratch = scratch;
    progress("solving %s again, for its ranges: %s", trial->scenario->name, trial->variant->name);
    try_for(trial->variant, trial->arena, solve_trial, trial);
}

static const Scenario *scenario_of(Scenarios scenarios, const Outcome *outcome) {
    int position = outcome->number - (scenarios.baseline ? 2 : 1);
    return position < 0 ? NULL : &scenarios.items[position];
}

static bool needs_variants(Scenarios scenarios, const Outcome *outcome) {
    const Scenario *scenario = scenario_of(scenarios, outcome);
    return scenario && scenario->shocks.count && !outcome->failure;
}

static double foreseen_seconds(const Instance *instance, Years years, int runs) {
    double solve =
        SECONDS_PER_SLOT * instance->base.count + SECONDS_PER_ACCOUNT_CUBED * pow(instance->account_count, 3);
    return runs * solve * (years.count ? 1 + LATER_YEAR * (years.count - 1) : 1);
}

static Premise *premises_of(Arena *arena, const Instance *instance, Scenarios scenarios, Assumptions assumptions,
                            const Results *results) {
    Premise *premises = NEW(arena, Premise, assumptions.count);
    for (int a = 0; a < assumptions.count; a++)
        premises[a] = (Premise){.arena = arena_new(arena),
                                .assumption = assumptions.items[a],
                                .own = instance,
                                .instance = instance,
                                .baseline_scenario = scenarios.baseline,
                                .baseline = results->outcomes.items[0]};
    return premises;
}

void solve_ranges(Arena *arena, const Instance *instance, Scenarios scenarios, RunSettings settings, Results *results) {
    Assumptions assumptions = assumptions_of(arena, instance->model);
    int count = 0;
    for (int i = 0; i < results->outcomes.count; i++)
        count += needs_variants(scenarios, &results->outcomes.items[i]);
    int runs = count ? assumptions.count * (count + (scenarios.baseline != NULL)) : 0;
    double seconds = foreseen_seconds(instance, results->years, runs);
    results->has_ranges = settings.ranges == RANGES_ALWAYS || seconds <= MOST_SECONDS_UNASKED;
    results->range_seconds = results->has_ranges ? 0 : seconds;
    if (!results->has_ranges || !count)
        return;
    Premise *prepared = premises_of(arena, instance, scenarios, assumptions, results);
    parallel_for(arena, settings.jobs, assumptions.count, prepare_premise, prepared);
    VECTOR(Trial) trials = {0};
    for (int i = 0; i < results->outcomes.count; i++) {
        Outcome *outcome = &results->outcomes.items[i];
        if (!needs_variants(scenarios, outcome))
            continue;
        for (int a = 0; a < assumptions.count; a++)
            PUSH(arena, outcome->variants, prepared[a].assumption.variant);
        for (int a = 0; a < assumptions.count; a++)
            if (!outcome->variants.items[a].left_out)
                PUSH(arena, trials,
                     (Trial){.arena = arena_new(arena),
                             .premise = &prepared[a],
                             .scenario = scenario_of(scenarios, outcome),
                             .central = outcome,
                             .variant = &outcome->variants.items[a]});
    }
    parallel_for(arena, settings.jobs, trials.count, make_trial, trials.items);
}
