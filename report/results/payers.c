/* Words the model's `pays` lines, and the moves of whatever else a scenario has freed. */
#include "report/results/payers.h"

#include <math.h>

#include "calibrate/evaluation/slots.h"
#include "calibrate/language/remarks.h"
#include "report/results/leads.h"
#include "solve/studies/lines.h"

static const double LEAST_PERCENT = 0.005;  /* a smaller change is shown as 0.00% */
static const double LEAST_BORROWING = 1e-6; /* of the largest account */
enum { MOST_ELEMENTS_NAMED = 3 };

static double level_of(const Listings *listings, const TableLine *line, const double *values) {
    return line_level(listings->report->instance, line, (int[MOST_INDICES]){0}, values, NULL);
}

/* Such as " (from 1.20% to 0.10% of GDP)". A label that starts with % gives that to both numbers. */
static const char *levels_in_words(const Listings *listings, const TableLine *line, const double *values) {
    Arena *arena = listings->report->arena;
    double levels[] = {level_of(listings, line, listings->reference), level_of(listings, line, values)};
    if (!isfinite(levels[0]) || !isfinite(levels[1]))
        return "";
    bool is_percent = *line->label == '%';
    Format format = is_percent ? (Format){.percent = true, .decimals = 2}
                               : format_fitting(arena, (Format){0}, (Doubles){.items = levels, .count = 2});
    return text_format(arena, " (from %s to %s%s%s)", format_number(arena, format, levels[0]),
                       format_number(arena, format, levels[1]), is_percent ? "" : " ", line->label + is_percent);
}

/* Such as "a fall of 6.05% in real investment", or NULL if it does not move. */
static const char *payment_in_words(const Listings *listings, const Statement *pays, const double *values) {
    Arena *arena = listings->report->arena;
    const Instance *instance = listings->report->instance;
    const TableLine *line = pays->lines.items;
    Unit unit = unit_of_line(instance->model, line, false);
    double before = level_of(listings, line, listings->reference), change = level_of(listings, line, values) - before;
    double figure = unit_denoised(unit, instance, before, line->show == SHOW_PERCENT ? 100 * change / before : change);
    double size = fabs(figure);
    if (!isfinite(figure) || !(size > (unit.percent ? LEAST_PERCENT : 0)))
        return NULL;
    Format format = format_fitting(arena, (Format){.percent = unit.percent}, (Doubles){.items = &size, .count = 1});
    return text_format(arena, "a %s of %s in %s%s", figure > 0 ? "rise" : "fall", format_number(arena, format, size),
                       line->label, pays->lines.count > 1 ? levels_in_words(listings, line + 1, values) : "");
}

static bool is_adjusting(const Instance *instance, const Outcome *outcome, const char *name) {
    for (int i = 0; i < outcome->adjusting.count; i++)
        if (text_equal(slot_statement(instance, outcome->adjusting.items[i])->name, name))
            return true;
    return false;
}

/* The elements that a scenario has freed and that move, less those of `pays` lines. Prices and quantities that it frees
 * clear their markets, and pay for nothing. */
static Ints moved_instruments(const Listings *listings, const Outcome *outcome, const double *values) {
    Arena *arena = listings->report->arena;
    const Instance *instance = listings->report->instance;
    Statements lines = statements_of_kind(arena, instance->model, STATEMENT_PAYS);
    Ints slots = {0};
    for (int i = 0; i < outcome->adjusting.count; i++) {
        int slot = outcome->adjusting.items[i], k = 0;
        const Statement *symbol = slot_statement(instance, slot);
        while (k < lines.count && !text_equal(lines.items[k]->name, symbol->name))
            k++;
        double before = listings->reference[slot];
        bool moves = unit_denoised(unit_of_variable(symbol), instance, before, values[slot] - before) != 0;
        if (k == lines.count && moves && symbol->measure > MEASURE_QUANTITY)
            PUSH(arena, slots, slot);
    }
    return slots;
}

static void add_moves(const Listings *listings, Ints slots, const double *values, Texts *parts) {
    Arena *arena = listings->report->arena;
    const Instance *instance = listings->report->instance;
    for (int i = 0; i < slots.count && i < MOST_ELEMENTS_NAMED; i++) {
        int slot = slots.items[i];
        const char *description = slot_statement(instance, slot)->description;
        bool is_described =
            *description && (!i || instance->owner.items[slot] != instance->owner.items[slots.items[i - 1]]);
        PUSH(arena, *parts,
             text_format(arena, "a move from %.4g to %.4g in %s%s", listings->reference[slot], values[slot],
                         slot_name(arena, instance, slot),
                         is_described ? text_format(arena, " (%s)", description) : ""));
    }
    if (slots.count > MOST_ELEMENTS_NAMED)
        PUSH(arena, *parts,
             text_format(arena, "%d more of the variables that the closure frees", slots.count - MOST_ELEMENTS_NAMED));
}

/* `direction` is 1 if a rise is borrowing, and -1 if a fall is. */
static bool borrows_by(const Report *report, Tag tag, int direction, const double *values, const double *reference) {
    const Instance *instance = report->instance;
    Statements symbols = tagged_symbols(report->arena, instance->model, tag);
    for (int i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbol_of(instance, symbols.items[i]);
        for (int slot = symbol->first_slot; slot < symbol->first_slot + symbol->extent->count; slot++)
            if (direction * (values[slot] - reference[slot]) > LEAST_BORROWING * instance->largest_flows)
                return true;
    }
    return false;
}

/* In any year. */
static bool borrows_more(const Report *report, const Outcome *outcome) {
    for (int y = 0; y < outcome->years.count || !y; y++) {
        const double *values = report->years.count ? outcome->years.items[y] : outcome->values;
        const double *reference =
            report->years.count ? report->outcomes.items[0].years.items[y] : report->instance->base.items;
        if (borrows_by(report, TAG_BORROWING, 1, values, reference) ||
            borrows_by(report, TAG_SAVING, -1, values, reference))
            return true;
    }
    return false;
}

/* NULL if there is nothing to say. */
static const char *debt_in_words(const Report *report, const Outcome *outcome) {
    if (!borrows_more(report, outcome))
        return NULL;
    if (!tagged_symbols(report->arena, report->instance->model, TAG_DEBT).count)
        return "The model has no debt, so added borrowing is not repaid in it and bears no interest.";
    return report->years.count ? NULL : "These results are for one year, so added borrowing is not repaid in them.";
}

void add_payers(const Listings *listings, Card *card, int column) {
    const Report *report = listings->report;
    Arena *arena = report->arena;
    Case own = listings->cases.items[column];
    const Outcome *outcome = &report->outcomes.items[own.outcome];
    Texts parts = {0};
    add_moves(listings, moved_instruments(listings, outcome, own.values), own.values, &parts);
    Statements lines = statements_of_kind(arena, report->instance->model, STATEMENT_PAYS);
    for (int i = 0; i < lines.count; i++) {
        if (!is_adjusting(report->instance, outcome, lines.items[i]->name))
            continue;
        const char *payment = payment_in_words(listings, lines.items[i], own.values);
        if (payment)
            PUSH(arena, parts, payment);
    }
    Buffer sentences = buffer_new(arena);
    if (parts.count)
        buffer_format(&sentences, "%s accounts are balanced by %s.",
                      listings->year == NO_YEAR ? "The" : text_format(arena, "In %d the", listings->year),
                      joined_with_and(arena, parts));
    const char *debt = debt_in_words(report, outcome);
    if (debt)
        buffer_format(&sentences, "%s%s", sentences.length ? " " : "", debt);
    if (sentences.length)
        PUSH(arena, card->sentences, sentences.text);
}

void add_implied_growth(const Listings *baseline, Card *card) {
    const Report *report = baseline->report;
    Arena *arena = report->arena;
    const double *values = baseline->cases.items[0].values;
    Ints moved = moved_instruments(baseline, report->outcomes.items, values), others = {0};
    FigureRange growth = {0};
    Texts names = {0}, parts = {0};
    for (int i = 0; i < moved.count; i++) {
        int slot = moved.items[i];
        const Statement *symbol = slot_statement(report->instance, slot);
        double rate =
            100 * (pow(values[slot] / baseline->reference[slot], 1.0 / (baseline->year - report->years.first)) - 1);
        if (!isfinite(rate) || !has_tag(report->instance->model, symbol, TAG_PRODUCTIVITY)) {
            PUSH(arena, others, slot);
            continue;
        }
        range_take_in(&growth, rate, rate);
        PUSH(arena, names, slot_name(arena, report->instance, slot));
    }
    Format format = {.percent = true, .decimals = 2};
    if (growth.is_known)
        PUSH(arena, parts,
             text_format(arena, "productivity growth of %s a year (%s)",
                         format_shows_zero(format, growth.high - growth.low) ? format_number(arena, format, growth.low)
                                                                             : format_range(arena, format, growth),
                         text_list(arena, names.items, names.count, MOST_ELEMENTS_NAMED)));
    add_moves(baseline, others, values, &parts);
    if (parts.count)
        PUSH(arena, card->sentences, text_format(arena, "This implies %s.", joined_with_and(arena, parts)));
}
