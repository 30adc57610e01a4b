/* Solves a scenario once for each draw of its uncertain amounts, and keeps the headline results. */
#include "solve/studies/draws.h"

#include <math.h>
#include <string.h>

#include "base/parallel.h"
#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/work_out.h"
#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "solve/newton/path.h"
#include "solve/scenario/shock.h"
#include "solve/studies/design.h"
#include "solve/studies/outcome.h"
#include "solve/studies/verify.h"

typedef struct {
    const Uncertainty *uncertainty;
    Shock change; /* for one element, if each has its own draw */
    bool is_input;
} Amount;

typedef struct {
    const Instance *instance;
    const Scenario *scenario;
    Draws *draws;
    VECTOR(Amount) amounts;
    const double *points;
    Arena **arenas; /* by thread, for what outlives a draw */
    int shard, shards;
} Batch;

Headlines draws_headlines(Arena *arena, const Instance *instance, bool everything) {
    Headlines headlines = {0};
    Frame frame = frame_on(instance, NULL);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *table = &instance->model->statements.items[s];
        if (table->kind != STATEMENT_TABLE || (!everything && (table->ranked || table->detail)))
            continue;
        for (int l = 0; l < (table->chart ? 1 : table->lines.count); l++)
            for (Walk each = {&table->domain}; walk(&frame, &each);) {
                TableLine line = table->lines.items[l];
                const char *label = text_format(arena, "%s%s%s%s", table->ranked || table->detail ? table->name : "",
                                                table->ranked || table->detail ? ": " : "", line.label,
                                                line.show == SHOW_PERCENT ? ", %" : "");
                Headline headline = {.label = element_name(arena, instance, label, frame.indices, table->domain.arity),
                                     .table = table,
                                     .line = line};
                memcpy(headline.indices, frame.indices, sizeof headline.indices);
                PUSH(arena, headlines, headline);
            }
    }
    return headlines;
}

static void list_amounts(Arena *arena, Batch *batch, const Uncertainty *uncertainty) {
    const Instance *instance = batch->instance;
    Ints slots = target_slots(arena, instance, &uncertainty->change.target);
    const Statement *symbol = slot_statement(instance, slots.items[0]);
    for (int i = 0; i < (uncertainty->each ? slots.count : 1); i++) {
        Amount amount = {uncertainty, uncertainty->change, symbol->kind == STATEMENT_INPUT};
        if (amount.is_input && !strchr("=*", amount.change.operation))
            fail(STATUS_BAD_INPUT, "%s: an input is varied with = or *=; rewrite '%s'", amount.change.target.place,
                 amount.change.text);
        if (uncertainty->each) {
            amount.change.target.text = slot_name(arena, instance, slots.items[i]);
            amount.change.target.depth = symbol->domain.arity;
            for (int k = 0; k < symbol->domain.arity; k++)
                amount.change.target.selectors[k] = sam_name(instance->sam, slot_accounts(instance, slots.items[i])[k]);
        }
        PUSH(arena, batch->amounts, amount);
        PUSH(arena, batch->draws->amounts, amount.change.target.text);
        if (!amount.is_input) { /* a shock that cannot be made is an error now, not a failure in every draw */
            amount.change.operation = '+';
            shock_apply(arena, system_new(arena, instance, batch->scenario->closure), &amount.change,
                        COPY(arena, instance->base.items, instance->base.count));
        }
    }
}

typedef struct {
    const Batch *batch;
    Arena *arena;
    int number;
} Trial;

static void solve_draw(void *data) {
    const Trial *trial = data;
    const Batch *batch = trial->batch;
    Arena *arena = trial->arena;
    const Instance *instance = batch->instance;
    double *numbers = batch->draws->draws[trial->number].numbers;
    Inputs inputs = {COPY(arena, instance->inputs.items, instance->inputs.count), instance->inputs.count,
                     instance->inputs.count};
    Shocks shocks = batch->scenario->shocks;
    shocks = (Shocks){COPY(arena, shocks.items, shocks.count), shocks.count, shocks.count};
    for (int i = 0; i < batch->amounts.count; i++) {
        Shock change = batch->amounts.items[i].change;
        change.amount = numbers[i];
        Assignment assignment = {change.target.name, {0}, change.target.depth, change.amount, change.operation == '*',
                                 change.target.place};
        memcpy(assignment.selectors, change.target.selectors, sizeof assignment.selectors);
        if (batch->amounts.items[i].is_input)
            PUSH(arena, inputs, assignment);
        else
            PUSH(arena, shocks, change);
    }
    if (inputs.count > instance->inputs.count)
        instance = calibrate_again(arena, instance->model, instance->data, inputs);
    Path *path = path_new(arena, system_new(arena, instance, batch->scenario->closure), shocks);
    path_finish(arena, path);
    Outcome outcome = {0};
    verify_solution(arena, path->newton->system, path->solution, &outcome);
    if (outcome.warnings.count)
        fail(STATUS_INVALID, "%s", outcome.warnings.items[0]);
    Frame frame = frame_on(instance, path->solution);
    for (int h = 0; h < batch->draws->headlines.count; h++) {
        const Headline *headline = &batch->draws->headlines.items[h];
        memcpy(frame.indices, headline->indices, sizeof headline->indices);
        double value = evaluate(&frame, headline->line.value).value, base = evaluate_base(&frame, headline->line.value);
        Show show = headline->line.show;
        double change = fabs(value - base) < 1e-11 * fabs(base) ? 0 : value - base;
        numbers[batch->amounts.count + h] = show == SHOW_LEVEL    ? value
                                            : show == SHOW_CHANGE ? change
                                                                  : 100 * change / base;
    }
}

static void make_draw(void *data, Arena *scratch, int item, int thread) {
    const Batch *batch = data;
    Trial trial = {batch, scratch, batch->shard - 1 + item * batch->shards};
    Draw *draw = &batch->draws->draws[trial.number];
    int size = batch->amounts.count;
    *draw = (Draw){NULL, true, NEW(batch->arenas[thread], double, size + batch->draws->headlines.count)};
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

Draws *solve_draws(Arena *arena, const Instance *instance, const Scenario *scenario, int jobs, int shard, int shards) {
    Draws *draws = NEW(arena, Draws, 1);
    Batch batch = {instance, scenario, draws, .arenas = NEW(arena, Arena *, jobs), shard, shards};
    for (int i = 0; i < scenario->uncertainties.count; i++)
        list_amounts(arena, &batch, &scenario->uncertainties.items[i]);
    draws->design = scenario->design;
    draws->headlines = draws_headlines(arena, instance, scenario->all_tables);
    draws->count = scenario->design == DESIGN_STROUD ? 2 * batch.amounts.count : scenario->draws;
    draws->draws = NEW(arena, Draw, draws->count);
    batch.points = design_points(arena, scenario, batch.amounts.count, draws->count);
    for (int i = 0; i < jobs; i++)
        batch.arenas[i] = arena_new(arena);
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
    return failed ? text_format(arena, "%d of %d draws failed and are in no statistic; draw %d: %s", failed,
                                draws->count, first + 1, draws->draws[first].failure)
                  : NULL;
}
