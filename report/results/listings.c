/* Evaluates the lines of the model's `table` statements, or the variables asked for. */
#include "report/results/listings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "report/document/document.h"
#include "report/results/leads.h"
#include "solve/studies/lines.h"

static const double ADDS_UP = 1e-6;

bool outcome_has_figures(const Report *report, const Outcome *outcome) {
    bool only_sweeps = outcome->draws && outcome->draws->design == DESIGN_SWEEP && !outcome->shocks.count;
    return !only_sweeps || report->patterns.count;
}

static void find_static_cases(Listings *listings) {
    const Report *report = listings->report;
    Doubles base = report->instance->base;
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (!outcome->values || !outcome_has_figures(report, outcome))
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

/* Over years, a level that starts at zero, such as a gain, is taken less the baseline's. */
static double figure_of_change(const Listings *listings, Unit unit, double base, double change, bool is_part) {
    double figure = change;
    if (unit.show == SHOW_PERCENT)
        figure = base != 0 ? 100 * change / base : NAN;
    else if (unit.show == SHOW_LEVEL && !is_part && !(unit.from_zero && listings->year != NO_YEAR))
        figure += base;
    return unit_denoised(unit, listings->report->instance, base, figure);
}

double item_level(const Instance *instance, const Item *item, const double *values) {
    return item->line ? line_level(instance, item->line, item->indices, values, NULL) : values[item->slot];
}

static double level_against(const Listings *listings, const Listing *listing, const Item *item, const double *values,
                            const double *reference) {
    const Instance *instance = listings->report->instance;
    if (listings->year != NO_YEAR && item->line && line_follows_baseline(listing->source, item->line))
        return line_level(instance, item->line, item->indices, values, reference);
    return item_level(instance, item, values);
}

double item_figure(const Listings *listings, const Listing *listing, const Item *item, const double *values,
                   const double *reference) {
    double base = level_against(listings, listing, item, reference, reference);
    double change = level_against(listings, listing, item, values, reference) - base;
    return figure_of_change(listings, listing->unit, base, change, false);
}

bool variant_values(const Listings *listings, const Variant *variant, const double **values, const double **reference) {
    if (variant->left_out)
        return false;
    int y = listings->year == NO_YEAR ? 0 : listings->year - listings->report->years.first;
    *values = variant->solutions.items[y];
    *reference = variant->references.items[y];
    return true;
}

/* Works out the item's base and figures, and adds it. */
static void add_item(const Listings *listings, Listing *listing, Item item) {
    const Report *report = listings->report;
    const double *reference = listings->reference;
    item.base = level_against(listings, listing, &item, reference, reference);
    item.figures = NEW(report->arena, double, listings->cases.count);
    for (int k = 0; k < listings->cases.count; k++)
        item.figures[k] =
            level_against(listings, listing, &item, listings->cases.items[k].values, reference) - item.base;
    drop_parts_that_do_not_add_up(listings, &item);
    for (int k = 0; k < listings->cases.count; k++)
        item.figures[k] = figure_of_change(listings, listing->unit, item.base, item.figures[k],
                                           listings->cases.items[k].group != NULL);
    PUSH(report->arena, listing->items, item);
}

/* Over years "% of base spending" names the year whose spending it is, as in "% of 2019 spending". */
static const char *label_of_line(const Listings *listings, const Statement *table, const TableLine *line) {
    static const char BASE[] = " of base ";
    const Report *report = listings->report;
    const char *found = report->years.count ? strstr(line->label, BASE) : NULL;
    if (!found)
        return line->label;
    int year = line_follows_baseline(table, line) ? listings->reference_year : report->years.first;
    return text_format(report->arena, "%.*s of %d %s", (int)(found - line->label), line->label, year,
                       found + strlen(BASE));
}

static bool starts_from_zero(const Report *report, const Statement *table, const TableLine *line) {
    const Instance *instance = report->instance;
    if (report->years.count)
        return line_starts_at_zero(instance, table, line); /* as the draws have it */
    Unit unit = unit_of_line(instance->model, line, true);
    Frame frame = frame_on(instance, NULL);
    for (Walk each = {.domain = &table->domain}; walk(&frame, &each);)
        if (unit_denoised(unit, instance, 0, evaluate_base(&frame, line->value)) != 0)
            return false;
    return true;
}

static void add_plain_table(Listings *listings, const Statement *table) {
    const Instance *instance = listings->report->instance;
    int first = listings->all.count;
    for (int l = 0; l < table->lines.count; l++) {
        const TableLine *line = &table->lines.items[l];
        Item item = {.label = label_of_line(listings, table, line), .line = line, .headline = line->headline};
        Unit unit = unit_of_line(instance->model, line, starts_from_zero(listings->report, table, line));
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
    Listing listing = {.source = table,
                       .title = label_of_line(listings, table, line),
                       .unit = unit_of_line(report->instance->model, line, starts_from_zero(report, table, line)),
                       .charted = table->chart && !l,
                       .detail = table->detail || (table->chart && l),
                       .headline = line->headline};
    Frame frame = frame_on(report->instance, NULL);
    for (Walk each = {.domain = &table->domain}; walk(&frame, &each);) {
        Item item = {.line = line};
        memcpy(item.indices, frame.indices, (size_t)table->domain.arity * sizeof(int));
        add_item(listings, &listing, item);
    }
    label_members(report, &listing, table->domain.arity);
    if (listing.items.count)
        PUSH(report->arena, listings->all, listing);
}

static void add_variable(Listings *listings, const Statement *variable) {
    const Report *report = listings->report;
    const Symbol *symbol = symbol_of(report->instance, variable);
    Listing listing = {.source = variable, .unit = unit_of_variable(variable)};
    for (int slot = symbol->first_slot; slot < symbol->first_slot + symbol->extent->count; slot++)
        add_item(listings, &listing, (Item){.label = slot_name(report->arena, report->instance, slot), .slot = slot});
    if (listing.items.count)
        PUSH(report->arena, listings->all, listing);
}

static int by_first_case(const void *first, const void *second) {
    const Item *a = first, *b = second;
    double x = isnan(a->figures[0]) ? 0 : a->figures[0], y = isnan(b->figures[0]) ? 0 : b->figures[0];
    return x != y ? (x < y) - (x > y) : strcmp(a->label, b->label);
}

static void find_ranges(const Listings *listings, const Listing *listing, Item *item) {
    const Report *report = listings->report;
    item->ranges = NEW(report->arena, FigureRange, listings->cases.count);
    for (int k = 0; k < listings->cases.count; k++) {
        Case column = listings->cases.items[k];
        Variants variants = report->outcomes.items[column.outcome].variants;
        const double *values, *reference;
        for (int v = 0; !column.group && v < variants.count; v++)
            if (variant_values(listings, &variants.items[v], &values, &reference))
                range_take_in(&item->ranges[k], item->figures[k],
                              item_figure(listings, listing, item, values, reference));
    }
}

static void finish_listing(const Listings *listings, Listing *listing) {
    Arena *arena = listings->report->arena;
    Doubles figures = {0};
    for (int i = 0; i < listing->items.count; i++)
        for (int k = 0; k < listings->cases.count; k++)
            PUSH(arena, figures, listing->items.items[i].figures[k]);
    listing->format = format_fitting(arena, unit_format(listing->unit), figures);
    for (int i = 0; i < listing->items.count; i++)
        if (listing->charted || listing->headline || listing->items.items[i].headline)
            find_ranges(listings, listing, &listing->items.items[i]);
    if (listing->source->ranked && listings->cases.count)
        qsort(listing->items.items, (size_t)listing->items.count, sizeof(Item), by_first_case);
}

/* Takes listings that have only their cases. */
static Listings worked_out(Listings listings) {
    const Report *report = listings.report;
    const Model *model = report->instance->model;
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

Listings report_listings(const Report *report) {
    Listings listings = {.report = report,
                         .reference = report->instance->base.items,
                         .against = "the base",
                         .reference_year = NO_YEAR,
                         .year = NO_YEAR};
    if (!report->years.count) {
        find_static_cases(&listings);
        return worked_out(listings);
    }
    int y = report->year - report->years.first;
    listings.reference = report->outcomes.items[0].years.items[y];
    listings.year = listings.reference_year = report->year;
    listings.against = text_format(report->arena, "the baseline in %d", listings.year);
    for (int s = 1; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (outcome->years.count > y && outcome_has_figures(report, outcome))
            PUSH(report->arena, listings.cases, (Case){.outcome = s, .values = outcome->years.items[y]});
    }
    return worked_out(listings);
}

Listings baseline_listings(const Report *report) {
    Solutions baseline = report->outcomes.items[0].years;
    Listings listings = {.report = report,
                         .reference = baseline.items[0],
                         .against = text_format(report->arena, "%d", report->years.first),
                         .reference_year = report->years.first,
                         .year = report->year};
    PUSH(report->arena, listings.cases,
         (Case){.outcome = 0, .values = baseline.items[report->year - report->years.first]});
    return worked_out(listings);
}

const char *listing_unit(const Listings *listings, const Listing *listing) {
    const Report *report = listings->report;
    Unit unit = listing->unit;
    if (listings->year != NO_YEAR && unit.from_zero)
        unit = (Unit){.show = SHOW_CHANGE, .money = unit.money};
    const char *words = unit_words(report->arena, unit, listings->against, report->instance->sam);
    if (listings->year != NO_YEAR && unit.show == SHOW_LEVEL)
        return text_format(report->arena, "%d %s", listings->year, words);
    return words;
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
