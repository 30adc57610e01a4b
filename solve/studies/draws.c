/* Solves a scenario once for each draw of its uncertain amounts, and keeps the headline results. */
#include "solve/studies/draws.h"

#include "base/parallel.h"
#include "calibrate/evaluation/slots.h"
#include "solve/scenario/shock.h"
#include "solve/studies/changes.h"
#include "solve/studies/design.h"
#include "solve/studies/nearby.h"
#include "solve/studies/outcome.h"
#include "solve/studies/years.h"

typedef struct {
    const Uncertainty *uncertainty;
    Shock change; /* for one element, if each has its own draw */
    bool is_input;
} Varied;

typedef struct {
    const Instance *instance;
    const Scenario *scenario;
    const Outcome *baseline; /* or NULL */
    Draws *draws;
    VECTOR(Varied) amounts;
    const double *points;
    Recalibration recalibration;
    Neighbourhood near;        /* without years */
    NearbySolver *solvers;     /* by thread */
    HeadlineFormulas formulas; /* without years */
    Arena **arenas;            /* by thread, for what outlives a draw */
    int shard, shards;
} Batch;

/* A shock that cannot be made is an error now, not a failure in every draw. It is tried with an amount that is sure to
 * be harmless. */
static void try_change(Arena *arena, const Batch *batch, Shock change) {
    const Instance *instance = batch->instance;
    const Scenario *scenario = batch->scenario;
    Arena *scratch = arena_new(arena);
    const System *system = batch->baseline ? system_for_years(scratch, instance, scenario, NULL)
                                           : system_new(scratch, instance, scenario->closure);
    if (!target_group(instance->model, &change.target))
        change.operation = '*';
    change.amount = 1;
    change.expression = NULL;
    shock_apply_in(scratch, system, &change, (ShockYear){.years = scenario->years, .year = scenario->years.first},
                   COPY(scratch, instance->base.items, instance->base.count));
    arena_free(scratch);
}

static void add_amount(Arena *arena, Batch *batch, Varied amount) {
    PUSH(arena, batch->amounts, amount);
    PUSH(arena, batch->draws->amounts, amount.change.target.text);
}

static void list_amounts(Arena *arena, Batch *batch, const Uncertainty *uncertainty) {
    const Instance *instance = batch->instance;
    const Shock *change = &uncertainty->change;
    Varied amount = {.uncertainty = uncertainty, .change = *change};
    if (target_group(instance->model, &change->target)) {
        if (uncertainty->each)
            fail(STATUS_BAD_INPUT,
                 CODE("bad-draw") PLACE("%s") ": a group takes one draw for all its members" ADVICE
                                              "; remove the word each",
                 change->target.place);
        try_change(arena, batch, *change);
        add_amount(arena, batch, amount);
        return;
    }
    Ints slots = target_slots(arena, instance, &change->target);
    const Statement *symbol = slot_statement(instance, slots.items[0]);
    amount.is_input = change_is_to_input(arena, instance, change);
    if (!amount.is_input)
        try_change(arena, batch, *change);
    if (!uncertainty->each)
        add_amount(arena, batch, amount);
    for (int i = 0; uncertainty->each && i < slots.count; i++) {
        amount.change.target.text = slot_name(arena, instance, slots.items[i]);
        amount.change.target.depth = symbol->domain.arity;
        for (int k = 0; k < symbol->domain.arity; k++)
            amount.change.target.selectors[k] = sam_name(instance->sam, slot_accounts(instance, slots.items[i])[k]);
        add_amount(arena, batch, amount);
    }
}

typedef struct {
    const Batch *batch;
    Arena *arena;
    int number, thread;
} Trial;

static void solve_static_draw(const Trial *trial, const Instance *instance, const Scenario *drawn) {
    Arena *arena = trial->arena;
    const Batch *batch = trial->batch;
    const Draws *draws = batch->draws;
    const double *solution = solve_nearby(arena, &batch->near, &batch->solvers[trial->thread], instance, drawn->shocks);
    double *figures = draws->draws[trial->number].numbers + draws_year_start(draws, 0);
    bool has_formulas = batch->formulas.levels && recalibration_kept_slots(&batch->recalibration, instance);
    if (!has_formulas || !headline_figures_by_formula(arena, &batch->formulas, solution, figures))
        headline_figures(instance, draws->headlines, solution, NULL, figures);
}

static void solve_draw_over_years(const Trial *trial, const Instance *instance, const Scenario *drawn) {
    const Batch *batch = trial->batch;
    const Draws *draws = batch->draws;
    Outcome baseline = *batch->baseline;
    Outcome outcome = changed_solve_years(trial->arena, drawn, instance, instance != batch->instance, &baseline);
    for (int y = 0; y < draws->years; y++)
        headline_figures(instance, draws->headlines, outcome.years.items[y], baseline.years.items[y],
                         draws->draws[trial->number].numbers + draws_year_start(draws, y));
}

static void solve_draw(void *data) {
    const Trial *trial = data;
    const Batch *batch = trial->batch;
    Arena *arena = trial->arena;
    Changed drawn = changed_new(arena, batch->instance, batch->scenario);
    for (int i = 0; i < batch->amounts.count; i++) {
        Shock change = batch->amounts.items[i].change;
        change.amount = batch->draws->draws[trial->number].numbers[i];
        changed_add(arena, &drawn, change, batch->amounts.items[i].is_input);
    }
    const Instance *instance = changed_instance(arena, &drawn, &batch->recalibration);
    if (batch->baseline)
        solve_draw_over_years(trial, instance, &drawn.scenario);
    else
        solve_static_draw(trial, instance, &drawn.scenario);
}

static void make_draw(void *data, Arena *scratch, int item, int thread) {
    const Batch *batch = data;
    Trial trial = {
        .batch = batch, .arena = scratch, .thread = thread, .number = batch->shard - 1 + item * batch->shards};
    Draw *draw = &batch->draws->draws[trial.number];
    int size = batch->amounts.count;
    *draw = (Draw){.made = true, .numbers = NEW(batch->arenas[thread], double, draws_size(batch->draws))};
    for (int i = 0; i < size; i++)
        draw->numbers[i] = drawn_amount(batch->amounts.items[i].uncertainty, batch->scenario->design,
                                        batch->points[(size_t)trial.number * (size_t)size + (size_t)i]);
    progress("%s: draw %d of %d", batch->scenario->name, trial.number + 1, batch->draws->count);
    Failure failure;
    if (!attempt(solve_draw, &trial, &failure)) {
        fail_if_fatal(&failure);
        draw->failure = text_copy(batch->arenas[thread], failure.message);
    }
}

/* What is the same in every draw is worked out once. Draws only read it, so each gives what it would alone. */
static void prepare_shared(Arena *arena, Batch *batch, const double *solution) {
    Texts varied_inputs = {0};
    for (int i = 0; i < batch->amounts.count; i++)
        if (batch->amounts.items[i].is_input)
            PUSH(arena, varied_inputs, batch->amounts.items[i].change.target.name);
    batch->recalibration = recalibration_new(arena, batch->instance, varied_inputs);
    if (batch->baseline)
        return;
    batch->near = neighbourhood_new(arena, &batch->recalibration, batch->scenario->closure, solution);
    if (!recalibration_reaches(&batch->recalibration, STATEMENT_TABLE))
        batch->formulas = headline_formulas(arena, batch->instance, batch->draws->headlines);
}

Draws *solve_draws(Arena *arena, const Instance *instance, const Scenario *scenario, const double *solution,
                   const Outcome *baseline, int jobs, int shard, int shards) {
    Draws *draws = NEW(arena, Draws, 1);
    Batch batch = {.instance = instance,
                   .scenario = scenario,
                   .baseline = baseline,
                   .draws = draws,
                   .arenas = NEW(arena, Arena *, jobs),
                   .solvers = NEW(arena, NearbySolver, jobs),
                   .shard = shard,
                   .shards = shards};
    for (int i = 0; i < scenario->uncertainties.count; i++)
        list_amounts(arena, &batch, &scenario->uncertainties.items[i]);
    draws->design = scenario->design;
    draws->years = scenario->years.count;
    draws->headlines = draws_headlines(arena, instance, scenario->all_tables);
    prepare_shared(arena, &batch, solution);
    draws->count = scenario->design == DESIGN_STROUD ? 2 * batch.amounts.count : scenario->draws;
    draws->draws = NEW(arena, Draw, draws->count);
    batch.points = design_points(arena, scenario, batch.amounts.count, draws->count);
    for (int i = 0; i < jobs; i++)
        batch.solvers[i].arena = batch.arenas[i] = arena_new(arena);
    parallel_for(arena, jobs, (draws->count - shard + shards) / shards, make_draw, &batch);
    return draws;
}

const char *draws_failure(Arena *arena, const Draws *draws) {
    int failed = 0, first = 0;
    for (int d = draws ? draws->count - 1 : -1; d >= 0; d--)
        if (draws->draws[d].failure) {
            failed++;
            first = d;
        }
    return failed
               ? text_format(arena, CODE("draws-failed") "%d of %d draws failed and are in no statistic; draw %d: %s",
                             failed, draws->count, first + 1, draws->draws[first].failure)
               : NULL;
}
