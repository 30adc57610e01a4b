/* Compares the cells that a shock acts on with the cells that cleaning rewrote, and with the tax accounts that the
 * model takes as one. */
#include "study/rewritten_flows.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "calibrate/calibration/implied.h"
#include "calibrate/language/load.h"
#include "calibrate/language/roles.h"
#include "sam/clean/steps.h"
#include "study/shocked_cells.h"

static const double NOTICEABLE = 0.01; /* what was rewritten, as a share of the flows that the shock acts on */
enum { MOST_NAMED = 4 };

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Sam *base; /* that the model implies */
    const CleaningRecord *record;
    Shocks shocks; /* a scenario's, of one symbol */
    Sam *acted_on; /* has the cells that the shocks move */
    Texts warnings;
} Inquiry;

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
static const char *keeping_model(const Inquiry *inquiry, RewriteKind kind) {
    Arena *arena = inquiry->arena;
    Texts built_in = model_built_in_names(arena);
    const char *advice = "";
    for (int i = 0; i < built_in.count && !keeps(arena, inquiry->instance->model, kind); i++) {
        const char *name = built_in.items[i];
        const Model *model = strchr(name, '/') ? NULL : model_load(arena, name); /* the others are parts of models */
        if (!model || !keeps(arena, model, kind))
            continue;
        if (takes_shocks(model, inquiry->shocks))
            return text_format(
                arena, ADVICE "; to keep them as published, run the SAM with " SETTING_WITH("model", "%s"), name);
        advice =
            text_format(arena, ADVICE "; the model %s keeps them as published, but has other names to shock", name);
    }
    return advice;
}

static bool is_sales_tax_on(const Inquiry *inquiry, int good) {
    for (int tax = 0; tax < inquiry->acted_on->accounts.count; tax++) {
        Role role = sam_role(inquiry->acted_on, tax);
        if (collects_tax(role) && role != ROLE_IMPORT_TAX && role != ROLE_EXPORT_TAX &&
            sam_cell(inquiry->acted_on, tax, good) != 0)
            return true;
    }
    return false;
}

/* Whether a transfer was netted to nothing, among those of a kind that a shock scales whole. */
static bool has_vanished(const Inquiry *inquiry, int row, int column) {
    const Sam *sam = inquiry->acted_on;
    bool is_whole = true, has_its_like = false;
    for (int s = 0; s < inquiry->shocks.count; s++)
        is_whole = is_whole && !inquiry->shocks.items[s].target.depth;
    for (int k = 0; k < sam->cells.count; k++)
        has_its_like = has_its_like || (sam_role(sam, sam->cells.items[k].row) == sam_role(sam, row) &&
                                        sam->cells.items[k].column == column);
    return is_whole && has_its_like && sam_cell(inquiry->base, row, column) == 0;
}

/* The rewritten cells of one kind that the shocks act on. */
typedef struct {
    Sam *changes;
    Texts steps;
    double size, change, after; /* the absolute sum and the sum of the changes, and the sum of those cells now */
    Cell largest;
} Rewriting;

static Rewriting rewriting_of(const Inquiry *inquiry, RewriteKind kind) {
    const Sam *sam = inquiry->acted_on;
    Rewriting found = {.changes = sam_like(inquiry->arena, sam)};
    for (int i = 0; inquiry->record && i < inquiry->record->rewritten.count; i++) {
        RewrittenCell cell = inquiry->record->rewritten.items[i];
        int row = sam_find(sam, cell.row), column = sam_find(sam, cell.column);
        if (cell.kind != kind || row < 0 || column < 0)
            continue;
        bool is_acted_on =
            kind == REWRITES_HOME_CONSUMPTION ? is_sales_tax_on(inquiry, row) : sam_cell(sam, row, column) != 0;
        if (!is_acted_on && !(kind == REWRITES_TRANSFERS && has_vanished(inquiry, row, column)))
            continue;
        sam_add(found.changes, row, column, cell.change);
        if (text_position(found.steps.items, found.steps.count, cell.step) < 0)
            PUSH(inquiry->arena, found.steps, cell.step);
    }
    sam_tidy(found.changes);
    for (int k = 0; k < found.changes->cells.count; k++) {
        Cell cell = found.changes->cells.items[k];
        found.size += fabs(cell.value);
        found.change += cell.value;
        found.after += sam_cell(inquiry->base, cell.row, cell.column);
        found.largest = fabs(cell.value) > fabs(found.largest.value) ? cell : found.largest;
    }
    return found;
}

/* The flows that the shocks act on, without what tax accounts pass on. */
static double size_acted_on(const Inquiry *inquiry) {
    double size = 0;
    for (int k = 0; k < inquiry->acted_on->cells.count; k++) {
        Cell cell = inquiry->acted_on->cells.items[k];
        size += role_is_tax(sam_role(inquiry->base, cell.column))
                    ? 0
                    : fabs(sam_cell(inquiry->base, cell.row, cell.column));
    }
    return size;
}

static void warn_of_rewriting(Inquiry *inquiry, RewriteKind kind) {
    Arena *arena = inquiry->arena;
    Rewriting found = rewriting_of(inquiry, kind);
    if (found.size <= NOTICEABLE * (kind == REWRITES_HOME_CONSUMPTION ? fabs(found.after) : size_acted_on(inquiry)))
        return;
    const char *steps = text_list(arena, found.steps.items, found.steps.count, MOST_NAMED);
    const char *row = sam_name(inquiry->base, found.largest.row),
               *column = sam_name(inquiry->base, found.largest.column);
    double now = sam_cell(inquiry->base, found.largest.row, found.largest.column);
    const char *before = number_readable(arena, found.after - found.change),
               *after = number_readable(arena, found.after);
    const char *size =
        text_format(arena, "the SAM has %s and the model %s, and [%s, %s] went from %s to %s", before, after, row,
                    column, number_readable(arena, now - found.largest.value), number_readable(arena, now));
    const char *text;
    if (kind == REWRITES_TRANSFERS)
        text = text_format(
            arena, CODE("shock-on-rewritten-flows") "the shock acts on transfers that were netted in cleaning (%s): %s",
            steps, size);
    else if (kind == REWRITES_HOME_CONSUMPTION)
        text =
            text_format(arena,
                        CODE("shock-on-rewritten-flows") "the shock taxes %s of home consumption that cleaning turned "
                                                         "into purchases, most of all %s of %s by %s",
                        number_readable(arena, found.change), number_readable(arena, found.largest.value), row, column);
    else if (kind == REWRITES_BUYERS_TAXES)
        text =
            text_format(arena,
                        CODE("shock-on-rewritten-flows") "the shock acts on %s of taxes that buyers paid at rates of "
                                                         "their own, and that cleaning put on the goods at one rate "
                                                         "for all",
                        number_readable(arena, found.change));
    else
        text = text_format(
            arena, CODE("shock-on-rewritten-flows") "the shock acts on taxes that were rebooked in cleaning (%s): %s",
            steps, size);
    PUSH(arena, inquiry->warnings,
         text_format(arena, "%s%s", text, kind == REWRITES_TAXES ? "" : keeping_model(inquiry, kind)));
}

/* Where a payer's taxes to several accounts move together, the model has one rate for them all. */
static void warn_of_pooled_taxes(Inquiry *inquiry) {
    Arena *arena = inquiry->arena;
    const Sam *sam = inquiry->acted_on;
    int *accounts_paid = NEW(arena, int, sam->accounts.count);
    double *revenue = NEW(arena, double, sam->accounts.count), all = 0, largest = 0;
    for (int k = 0; k < sam->cells.count; k++)
        accounts_paid[sam->cells.items[k].column] += role_is_tax(sam_role(sam, sam->cells.items[k].row));
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (role_is_tax(sam_role(sam, cell.row)) && accounts_paid[cell.column] > 1)
            revenue[cell.row] += sam_cell(inquiry->base, cell.row, cell.column);
    }
    Texts taxes = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        all += fabs(revenue[i]);
        largest = fmax(largest, fabs(revenue[i]));
        if (revenue[i] != 0)
            PUSH(arena, taxes, text_format(arena, "%s (%s)", sam_name(sam, i), number_readable(arena, revenue[i])));
    }
    if (all - largest > NOTICEABLE * size_acted_on(inquiry))
        PUSH(arena, inquiry->warnings,
             text_format(arena,
                         CODE("shock-on-rewritten-flows") "the model merges the tax accounts %s into one rate, so the "
                                                          "shock changes them all%s",
                         text_list(arena, taxes.items, taxes.count, MOST_NAMED),
                         keeping_model(inquiry, REWRITES_TAXES)));
}

static void run_inquiry(void *data) {
    Inquiry *inquiry = data;
    inquiry->acted_on = cells_acted_on(inquiry->arena, inquiry->instance, inquiry->base, inquiry->shocks);
    if (!inquiry->acted_on->cells.count)
        return;
    for (RewriteKind kind = REWRITES_NOTHING + 1; kind < REWRITE_KINDS; kind++)
        warn_of_rewriting(inquiry, kind);
    if (!keeps(inquiry->arena, inquiry->instance->model, REWRITES_TAXES))
        warn_of_pooled_taxes(inquiry);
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
            Inquiry inquiry = {
                .arena = arena_new(arena), .instance = calibrated, .base = base, .record = sam->cleaning};
            inquiry.shocks = shocks_led_by(inquiry.arena, shocks, s);
            if (inquiry.shocks.count) /* a shock that cannot be tried has failed in its outcome too */
                attempt_quietly(run_inquiry, &inquiry, NULL);
            for (int w = 0; w < inquiry.warnings.count; w++)
                if (text_position(outcome->warnings.items, outcome->warnings.count, inquiry.warnings.items[w]) < 0)
                    PUSH(arena, outcome->warnings, text_copy(arena, inquiry.warnings.items[w]));
            arena_free(inquiry.arena);
        }
    }
}
