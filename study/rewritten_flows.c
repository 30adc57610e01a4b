/* Finds the cells that a shock moves before any price or quantity answers, and compares them with the cells that
 * cleaning rewrote and with the tax accounts that the model takes as one. */
#include "study/rewritten_flows.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "calibrate/calibration/implied.h"
#include "calibrate/language/load.h"
#include "calibrate/language/roles.h"
#include "sam/clean/steps.h"
#include "solve/scenario/shock.h"

static const double PROBE = 0.1;       /* the size of a trial shock, whatever the size of the real one */
static const double UNMOVED = 1e-9;    /* a relative change in a cell that is only rounding */
static const double NOTICEABLE = 0.01; /* what was rewritten, as a share of the flows that the shock acts on */
enum { RATE_LINKS = 2 };               /* as from an adjuster to a rate, and from that to another */
enum { MOST_NAMED = 4 };

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Sam *base; /* that the model implies */
    const CleaningRecord *record;
    Shocks shocks; /* a scenario's, of one symbol */
    Sam *acted_on; /* has the cells that the shocks move */
    Texts warnings;
} Probe;

/* The model's values with a trial of each shock, and room to evaluate any equation. Prices are left alone, since a
 * flow's value follows them however it is booked. */
static double *shocked_values(const Probe *probe) {
    const Instance *instance = probe->instance;
    int room = instance->base.count;
    for (int e = 0; e < instance->equations.count; e++) {
        Formula formula = instance->equations.items[e].formula;
        room = formula.first_result + formula.count > room ? formula.first_result + formula.count : room;
    }
    double *values = NEW(probe->arena, double, room);
    for (int slot = 0; slot < instance->base.count; slot++)
        values[slot] = instance->base.items[slot];
    for (int s = 0; s < probe->shocks.count; s++) {
        const Shock *shock = &probe->shocks.items[s];
        const Statement *symbol = model_symbol(instance->model, shock->target.name);
        if (!symbol || (symbol->kind == STATEMENT_VARIABLE && symbol->measure == MEASURE_PRICE))
            continue;
        Ints slots = target_slots(probe->arena, instance, &shock->target);
        bool scales = shock->operation == '*' || shock->operation == '/';
        for (int k = 0; k < slots.count; k++) {
            double base = instance->base.items[slots.items[k]];
            values[slots.items[k]] = base == 0 && !scales ? PROBE : base * (1 + PROBE);
        }
    }
    return values;
}

/* Works out, all at once, the variables of this measure that an equation defines, unless they have moved already. */
static void follow_definitions(const Probe *probe, double *values, Measure measure) {
    const Instance *instance = probe->instance;
    double *next = COPY(probe->arena, values, instance->base.count);
    for (int e = 0; e < instance->equations.count; e++) {
        const Equation *equation = &instance->equations.items[e];
        int slot = equation->defined;
        if (slot < 0 || slot_statement(instance, slot)->measure != measure ||
            values[slot] != instance->base.items[slot])
            continue;
        double value = formula_value(&equation->formula, values);
        if (fabs(value - values[slot]) > UNMOVED * (fabs(values[slot]) + (measure == MEASURE_RATE)))
            next[slot] = value;
    }
    for (int slot = 0; slot < instance->base.count; slot++)
        values[slot] = next[slot];
}

static Sam *moved_cells(const Probe *probe, const double *values) {
    const Sam *shocked = implied_sam(probe->arena, probe->instance, values);
    Sam *moved = sam_like(probe->arena, shocked);
    for (int k = 0; k < shocked->cells.count; k++) {
        Cell cell = shocked->cells.items[k];
        if (fabs(cell.value - sam_cell(probe->base, cell.row, cell.column)) > UNMOVED * fabs(cell.value))
            sam_add(moved, cell.row, cell.column, 1);
    }
    return moved;
}

/* A tax whose base moves too, as a tariff does with the world price, has not itself been shocked. */
static Sam *without_following_taxes(Arena *arena, const Sam *moved) {
    bool *base_moves = NEW(arena, bool, moved->accounts.count);
    for (int k = 0; k < moved->cells.count; k++) {
        Cell cell = moved->cells.items[k];
        if (!collects_tax(sam_role(moved, cell.row)))
            base_moves[cell.row] = base_moves[cell.column] = true;
    }
    Sam *kept = sam_like(arena, moved);
    for (int k = 0; k < moved->cells.count; k++) {
        Cell cell = moved->cells.items[k];
        if (!(collects_tax(sam_role(moved, cell.row)) && role_is_producer(sam_role(moved, cell.column)) &&
              base_moves[cell.column]))
            sam_add(kept, cell.row, cell.column, 1);
    }
    return kept;
}

static Sam *cells_acted_on(const Probe *probe) {
    double *values = shocked_values(probe);
    for (int link = 0; link < RATE_LINKS; link++)
        follow_definitions(probe, values, MEASURE_RATE);
    const Sam *moved = moved_cells(probe, values);
    if (!moved->cells.count) { /* as with a share, which reaches its cell through a value */
        follow_definitions(probe, values, MEASURE_VALUE);
        moved = moved_cells(probe, values);
    }
    return without_following_taxes(probe->arena, moved);
}

static bool takes_shocks(const Model *model, Shocks shocks) {
    for (int s = 0; s < shocks.count; s++)
        if (!model_symbol(model, shocks.items[s].target.name))
            return false;
    return true;
}

/* A model that keeps buyers' taxes also has a rate for each tax account. */
static bool keeps(Arena *arena, const Model *model, RewriteKind kind) {
    ModelNeeds needs = model_needs(arena, model);
    if (kind == REWRITES_HOME_CONSUMPTION)
        return needs.accepts[ROLE_ACTIVITY][ROLE_HOUSEHOLD];
    const char *word = kind == REWRITES_TRANSFERS ? "net-government" : KEEP_BUYERS_TAXES;
    bool has_word = text_position(needs.cleaning.items, needs.cleaning.count, word) >= 0;
    return kind == REWRITES_TRANSFERS ? needs.accepts[ROLE_GOVERNMENT][ROLE_HOUSEHOLD] && !has_word : has_word;
}

/* Names a built-in model that keeps the flow, and if possible one that takes the shocks as they are written. */
static const char *keeping_model(const Probe *probe, RewriteKind kind) {
    Arena *arena = probe->arena;
    Texts built_in = model_built_in_names(arena);
    const char *advice = "";
    for (int i = 0; i < built_in.count && !keeps(arena, probe->instance->model, kind); i++) {
        const char *name = built_in.items[i];
        const Model *model = strchr(name, '/') ? NULL : model_load(arena, name); /* the others are parts of models */
        if (!model || !keeps(arena, model, kind))
            continue;
        if (takes_shocks(model, probe->shocks))
            return text_format(
                arena, ADVICE "; to keep them as published, run the SAM with " SETTING_WITH("model", "%s"), name);
        advice =
            text_format(arena, ADVICE "; the model %s keeps them as published, but has other names to shock", name);
    }
    return advice;
}

static bool is_sales_tax_on(const Probe *probe, int good) {
    for (int tax = 0; tax < probe->acted_on->accounts.count; tax++) {
        Role role = sam_role(probe->acted_on, tax);
        if (collects_tax(role) && role != ROLE_IMPORT_TAX && role != ROLE_EXPORT_TAX &&
            sam_cell(probe->acted_on, tax, good) != 0)
            return true;
    }
    return false;
}

/* Whether a transfer was netted to nothing, among those of a kind that a shock scales whole. */
static bool has_vanished(const Probe *probe, int row, int column) {
    const Sam *sam = probe->acted_on;
    bool is_whole = true, has_its_like = false;
    for (int s = 0; s < probe->shocks.count; s++)
        is_whole = is_whole && !probe->shocks.items[s].target.depth;
    for (int k = 0; k < sam->cells.count; k++)
        has_its_like = has_its_like || (sam_role(sam, sam->cells.items[k].row) == sam_role(sam, row) &&
                                        sam->cells.items[k].column == column);
    return is_whole && has_its_like && sam_cell(probe->base, row, column) == 0;
}

/* The rewritten cells of one kind that the shocks act on. */
typedef struct {
    Sam *changes;
    Texts steps;
    double size, change, after; /* the absolute sum and the sum of the changes, and the sum of those cells now */
    Cell largest;
} Rewriting;

static Rewriting rewriting_of(const Probe *probe, RewriteKind kind) {
    const Sam *sam = probe->acted_on;
    Rewriting found = {.changes = sam_like(probe->arena, sam)};
    for (int i = 0; probe->record && i < probe->record->rewritten.count; i++) {
        RewrittenCell cell = probe->record->rewritten.items[i];
        int row = sam_find(sam, cell.row), column = sam_find(sam, cell.column);
        if (cell.kind != kind || row < 0 || column < 0)
            continue;
        bool is_acted_on =
            kind == REWRITES_HOME_CONSUMPTION ? is_sales_tax_on(probe, row) : sam_cell(sam, row, column) != 0;
        if (!is_acted_on && !(kind == REWRITES_TRANSFERS && has_vanished(probe, row, column)))
            continue;
        sam_add(found.changes, row, column, cell.change);
        if (text_position(found.steps.items, found.steps.count, cell.step) < 0)
            PUSH(probe->arena, found.steps, cell.step);
    }
    sam_tidy(found.changes);
    for (int k = 0; k < found.changes->cells.count; k++) {
        Cell cell = found.changes->cells.items[k];
        found.size += fabs(cell.value);
        found.change += cell.value;
        found.after += sam_cell(probe->base, cell.row, cell.column);
        found.largest = fabs(cell.value) > fabs(found.largest.value) ? cell : found.largest;
    }
    return found;
}

/* The flows that the shocks act on, without what tax accounts pass on. */
static double size_acted_on(const Probe *probe) {
    double size = 0;
    for (int k = 0; k < probe->acted_on->cells.count; k++) {
        Cell cell = probe->acted_on->cells.items[k];
        size +=
            role_is_tax(sam_role(probe->base, cell.column)) ? 0 : fabs(sam_cell(probe->base, cell.row, cell.column));
    }
    return size;
}

static void warn_of_rewriting(Probe *probe, RewriteKind kind) {
    Arena *arena = probe->arena;
    Rewriting found = rewriting_of(probe, kind);
    if (found.size <= NOTICEABLE * (kind == REWRITES_HOME_CONSUMPTION ? fabs(found.after) : size_acted_on(probe)))
        return;
    const char *steps = text_list(arena, found.steps.items, found.steps.count, MOST_NAMED);
    const char *row = sam_name(probe->base, found.largest.row), *column = sam_name(probe->base, found.largest.column);
    double now = sam_cell(probe->base, found.largest.row, found.largest.column);
    const char *before = number_readable(arena, found.after - found.change),
               *after = number_readable(arena, found.after);
    const char *size =
        text_format(arena, "the SAM has %s and the model %s, and [%s, %s] went from %s to %s", before, after, row,
                    column, number_readable(arena, now - found.largest.value), number_readable(arena, now));
    const char *text;
    if (kind == REWRITES_TRANSFERS)
        text = text_format(
            arena,
            CODE("shock-on-netted-transfers") "the shock acts on transfers that were netted in cleaning (%s): %s",
            steps, size);
    else if (kind == REWRITES_HOME_CONSUMPTION)
        text =
            text_format(arena,
                        CODE("shock-on-home-consumption") "the shock taxes %s of home consumption that cleaning turned "
                                                          "into purchases, most of all %s of %s by %s",
                        number_readable(arena, found.change), number_readable(arena, found.largest.value), row, column);
    else if (kind == REWRITES_BUYERS_TAXES)
        text = text_format(
            arena,
            CODE("shock-on-buyers-taxes") "the shock acts on %s of taxes that buyers paid at rates of their own, and "
                                          "that cleaning put on the goods at one rate for all",
            number_readable(arena, found.change));
    else
        text = text_format(
            arena, CODE("shock-on-rebooked-taxes") "the shock acts on taxes that were rebooked in cleaning (%s): %s",
            steps, size);
    PUSH(arena, probe->warnings,
         text_format(arena, "%s%s", text, kind == REWRITES_TAXES ? "" : keeping_model(probe, kind)));
}

/* Where a payer's taxes to several accounts move together, the model has one rate for them all. */
static void warn_of_pooled_taxes(Probe *probe) {
    Arena *arena = probe->arena;
    const Sam *sam = probe->acted_on;
    int *accounts_paid = NEW(arena, int, sam->accounts.count);
    double *revenue = NEW(arena, double, sam->accounts.count), all = 0, largest = 0;
    for (int k = 0; k < sam->cells.count; k++)
        accounts_paid[sam->cells.items[k].column] += role_is_tax(sam_role(sam, sam->cells.items[k].row));
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (role_is_tax(sam_role(sam, cell.row)) && accounts_paid[cell.column] > 1)
            revenue[cell.row] += sam_cell(probe->base, cell.row, cell.column);
    }
    Texts taxes = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        all += fabs(revenue[i]);
        largest = fmax(largest, fabs(revenue[i]));
        if (revenue[i] != 0)
            PUSH(arena, taxes, text_format(arena, "%s (%s)", sam_name(sam, i), number_readable(arena, revenue[i])));
    }
    if (all - largest > NOTICEABLE * size_acted_on(probe))
        PUSH(arena, probe->warnings,
             text_format(arena,
                         CODE("shock-on-merged-taxes") "the model merges the tax accounts %s into one rate, so the "
                                                       "shock changes them all%s",
                         text_list(arena, taxes.items, taxes.count, MOST_NAMED), keeping_model(probe, REWRITES_TAXES)));
}

static void run_probe(void *data) {
    Probe *probe = data;
    probe->acted_on = cells_acted_on(probe);
    if (!probe->acted_on->cells.count)
        return;
    for (RewriteKind kind = REWRITES_NOTHING + 1; kind < REWRITE_KINDS; kind++)
        warn_of_rewriting(probe, kind);
    if (!keeps(probe->arena, probe->instance->model, REWRITES_TAXES))
        warn_of_pooled_taxes(probe);
}

static Shocks shocks_named(Scenarios scenarios, const char *name) {
    for (int s = 0; s < scenarios.count; s++)
        if (text_equal(scenarios.items[s].name, name))
            return scenarios.items[s].shocks;
    return (Shocks){0};
}

/* The shocks of this one's symbol; none unless it is the first of them. */
static Shocks shocks_led_by(Arena *arena, Shocks shocks, int leader) {
    Shocks led = {0};
    for (int s = 0; s < shocks.count; s++) {
        if (!text_equal(shocks.items[s].target.name, shocks.items[leader].target.name))
            continue;
        if (s < leader)
            break;
        PUSH(arena, led, shocks.items[s]);
    }
    return led;
}

void warn_of_rewritten_flows(Arena *arena, const Sam *sam, const Instance *calibrated, Scenarios scenarios,
                             const Results *results) {
    const Sam *base = NULL;
    for (int i = 0; i < results->outcomes.count; i++) {
        Outcome *outcome = &results->outcomes.items[i];
        Shocks shocks = shocks_named(scenarios, outcome->name);
        for (int s = 0; s < shocks.count; s++) {
            base = base ? base : implied_sam(arena, calibrated, calibrated->base.items);
            Probe probe = {.arena = arena_new(arena), .instance = calibrated, .base = base, .record = sam->cleaning};
            probe.shocks = shocks_led_by(probe.arena, shocks, s);
            if (probe.shocks.count) /* a shock that cannot be tried has failed in its outcome too */
                attempt_quietly(run_probe, &probe, NULL);
            for (int w = 0; w < probe.warnings.count; w++)
                if (text_position(outcome->warnings.items, outcome->warnings.count, probe.warnings.items[w]) < 0)
                    PUSH(arena, outcome->warnings, text_copy(arena, probe.warnings.items[w]));
            arena_free(probe.arena);
        }
    }
}
