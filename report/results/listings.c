/* Evaluates the lines of the model's `table` statements, or the variables asked for, and picks the headlines. */
#include "report/results/listings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "report/document/document.h"

enum { DEFAULT_HEADLINES = 4 };
static const double ADDS_UP = 1e-6;

/* A sweep with no shocks of its own is the base, so its tables would hold only zeros. */
static bool has_figures(const Report *report, const Outcome *outcome) {
    bool only_sweeps = outcome->draws && outcome->draws->design == DESIGN_SWEEP && !outcome->shocks.count;
    return outcome->values && (!only_sweeps || report->patterns.count);
}

static void find_cases(Listings *listings) {
    const Report *report = listings->report;
    Doubles base = report->instance->base;
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (!has_figures(report, outcome))
            continue;
        PUSH(report->arena, listings->cases, (Case){.outcome = s, .values = outcome->values});
        for (int g = 0; g < outcome->contributions.count; g++) {
            Contribution part = outcome->contributions.items[g];
            double *values = COPY(report->arena, part.changes, base.count);
            for (int slot = 0; slot < base.count; slot++)
                values[slot] += base.items[slot];
            PUSH(report->arena, listings->cases, (Case){.outcome = s, .group = part.name, .values = values});
        }
    }
}

/* A scenario's parts are shown only if they add up to its change, as they do for a linear line. */
static void drop_parts_that_do_not_add_up(const Listings *listings, Item *item) {
    for (int whole = 0, end; whole < listings->cases.count; whole = end) {
        double missing = item->figures[whole], size = fabs(item->base);
        for (end = whole + 1; end < listings->cases.count && listings->cases.items[end].group; end++) {
            missing -= item->figures[end];
            size += fabs(item->figures[end]);
        }
        for (int k = whole + 1; k < end && fabs(missing) > ADDS_UP * size; k++)
            item->figures[k] = NAN;
    }
}

/* Takes an item whose figures are changes from the base, and adds it with its figures in the listing's unit. */
static void add_item(const Listings *listings, Listing *listing, Item item) {
    drop_parts_that_do_not_add_up(listings, &item);
    for (int k = 0; k < listings->cases.count; k++) {
        double figure = item.figures[k];
        if (listing->unit.show == SHOW_PERCENT)
            figure = item.base != 0 ? 100 * figure / item.base : NAN;
        else if (listing->unit.show == SHOW_LEVEL && !listings->cases.items[k].group)
            figure += item.base;
        item.figures[k] = unit_denoised(listing->unit, listings->report->instance, item.base, figure);
    }
    PUSH(listings->report->arena, listing->items, item);
}

static Item evaluate_line(const Listings *listings, Frame frame, const TableLine *line, int arity) {
    Item item = {.label = line->label,
                 .line = line,
                 .base = evaluate_base(&frame, line->value),
                 .figures = NEW(listings->report->arena, double, listings->cases.count)};
    memcpy(item.indices, frame.indices, (size_t)arity * sizeof(int));
    for (int k = 0; k < listings->cases.count; k++) {
        frame.values = listings->cases.items[k].values;
        item.figures[k] = evaluate(&frame, line->value).value - item.base;
    }
    return item;
}

static bool starts_from_zero(const Instance *instance, const TableLine *line, const Item *items, int count) {
    Unit unit = unit_of_line(instance->model, line, true);
    for (int i = 0; i < count; i++)
        if (unit_denoised(unit, instance, 0, items[i].base) != 0)
            return false;
    return true;
}

static void add_plain_table(Listings *listings, const Statement *table) {
    const Instance *instance = listings->report->instance;
    int first = listings->all.count;
    for (int l = 0; l < table->lines.count; l++) {
        const TableLine *line = &table->lines.items[l];
        Item item = evaluate_line(listings, frame_on(instance, NULL), line, 0);
        item.headline = line->headline;
        Unit unit = unit_of_line(instance->model, line, starts_from_zero(instance, line, &item, 1));
        int place = first;
        while (place < listings->all.count && !unit_equal(listings->all.items[place].unit, unit))
            place++;
        if (place == listings->all.count)
            PUSH(listings->report->arena, listings->all,
                 (Listing){.source = table, .unit = unit, .charted = table->chart && !l, .detail = table->detail});
        add_item(listings, &listings->all.items[place], item);
    }
}

static void label_members(const Report *report, Listing *listing, int arity) {
    for (int k = 0; k < arity; k++) {
        Ints accounts = {0};
        for (int i = 0; i < listing->items.count; i++)
            PUSH(report->arena, accounts, listing->items.items[i].indices[k]);
        const char **labels = account_labels(report->arena, report->instance->sam, accounts);
        for (int i = 0; i < listing->items.count; i++) {
            Item *item = &listing->items.items[i];
            item->label = k ? text_format(report->arena, "%s, %s", item->label, labels[i]) : labels[i];
        }
    }
}

static void add_line_of_members(Listings *listings, const Statement *table, int l) {
    const Report *report = listings->report;
    const TableLine *line = &table->lines.items[l];
    VECTOR(Item) items = {0};
    Frame frame = frame_on(report->instance, NULL);
    for (Walk each = {.domain = &table->domain}; walk(&frame, &each);)
        PUSH(report->arena, items, evaluate_line(listings, frame, line, table->domain.arity));
    bool from_zero = starts_from_zero(report->instance, line, items.items, items.count);
    Listing listing = {.source = table,
                       .title = line->label,
                       .unit = unit_of_line(report->instance->model, line, from_zero),
                       .charted = table->chart && !l,
                       .detail = table->detail || (table->chart && l),
                       .headline = line->headline};
    for (int i = 0; i < items.count; i++)
        add_item(listings, &listing, items.items[i]);
    label_members(report, &listing, table->domain.arity);
    if (items.count)
        PUSH(report->arena, listings->all, listing);
}

static void add_variable(Listings *listings, const Statement *variable) {
    const Report *report = listings->report;
    const Symbol *symbol = symbol_of(report->instance, variable);
    Listing listing = {.source = variable, .unit = unit_of_variable(variable)};
    for (int slot = symbol->first_slot; slot < symbol->first_slot + symbol->extent->count; slot++) {
        Item item = {.label = slot_name(report->arena, report->instance, slot),
                     .base = report->instance->base.items[slot],
                     .figures = NEW(report->arena, double, listings->cases.count)};
        for (int k = 0; k < listings->cases.count; k++)
            item.figures[k] = listings->cases.items[k].values[slot] - item.base;
        add_item(listings, &listing, item);
    }
    if (listing.items.count)
        PUSH(report->arena, listings->all, listing);
}

static int by_first_case(const void *first, const void *second) {
    const Item *a = first, *b = second;
    double x = isnan(a->figures[0]) ? 0 : a->figures[0], y = isnan(b->figures[0]) ? 0 : b->figures[0];
    return x != y ? (x < y) - (x > y) : strcmp(a->label, b->label);
}

static bool marks_headlines(const Model *model, bool with_domain) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *table = &model->statements.items[s];
        for (int l = 0; l < table->lines.count; l++)
            if (table->lines.items[l].headline && (table->domain.arity > 0) == with_domain)
                return true;
    }
    return false;
}

/* Where the model marks none, as docs/language.md says. The first table without a domain always has a chart. */
static void choose_headlines(Listings *listings) {
    const Model *model = listings->report->instance->model;
    bool marks_lines = marks_headlines(model, false), marks_members = marks_headlines(model, true);
    const Statement *first_plain = NULL;
    for (int t = 0; t < listings->all.count; t++) {
        Listing *listing = &listings->all.items[t];
        if (listing->title && !marks_members)
            listing->headline = listing->charted && !listing->detail;
        if (!listing->title && !first_plain) {
            first_plain = listing->source;
            listing->charted = listing->items.count > 1;
        }
        for (int i = 0; listing->source == first_plain && !marks_lines && i < listing->items.count; i++)
            listing->items.items[i].headline =
                listing->items.items[i].line - first_plain->lines.items < DEFAULT_HEADLINES;
    }
}

static void finish_listing(const Listings *listings, Listing *listing) {
    Arena *arena = listings->report->arena;
    Doubles figures = {0};
    for (int i = 0; i < listing->items.count; i++)
        for (int k = 0; k < listings->cases.count; k++)
            PUSH(arena, figures, listing->items.items[i].figures[k]);
    listing->format = format_fitting(arena, unit_format(listing->unit), figures);
    if (listing->source->ranked && listings->cases.count)
        qsort(listing->items.items, (size_t)listing->items.count, sizeof(Item), by_first_case);
}

Listings report_listings(const Report *report) {
    const Model *model = report->instance->model;
    Listings listings = {.report = report};
    find_cases(&listings);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (report->patterns.count && report_selects(report, statement))
            add_variable(&listings, statement);
        if (report->patterns.count || statement->kind != STATEMENT_TABLE)
            continue;
        if (!statement->domain.arity)
            add_plain_table(&listings, statement);
        for (int l = 0; statement->domain.arity && l < statement->lines.count; l++)
            add_line_of_members(&listings, statement, l);
    }
    if (!report->patterns.count)
        choose_headlines(&listings);
    for (int t = 0; t < listings.all.count; t++)
        finish_listing(&listings, &listings.all.items[t]);
    return listings;
}

const char *table_title(const Statement *table) {
    return *table->description ? table->description : table->name;
}

int listings_case(const Listings *listings, int outcome) {
    for (int k = 0; k < listings->cases.count; k++)
        if (listings->cases.items[k].outcome == outcome)
            return k;
    return -1;
}
