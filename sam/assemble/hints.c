/* Finds subtotals among the labels, and the few lines of the sheets that best explain the gaps. */
#include "sam/assemble/hints.h"

#include <math.h>

/* A line explains gaps if it narrows them by this share of its own size, and by this share of all the gaps. */
static const double OF_ITS_SIZE = 0.7, OF_THE_GAPS = 0.02;
enum { MOST_HINTS = 5 };

/* A table's crossing, as a line of numbers for each label of one axis. */
typedef struct {
    int lines, length;
    double *values, *totals;
    bool *is_subtotal;
    double unit;
} Crossing;

static Crossing crossing_of(Arena *arena, const Axis *axis, const Axis *other, double unit) {
    Crossing crossing = {.lines = axis->labels.count, .length = other->labels.count, .unit = unit};
    crossing.values = NEW(arena, double, crossing.lines *crossing.length);
    crossing.totals = NEW(arena, double, crossing.lines);
    crossing.is_subtotal = NEW(arena, bool, crossing.lines);
    for (int i = 0; i < crossing.lines; i++)
        for (int j = 0; j < crossing.length; j++) {
            double value = entry_number(axis_entry(axis, i, other->labels.items[j].position));
            crossing.values[i * crossing.length + j] = value;
            crossing.totals[i] += value;
        }
    return crossing;
}

/* Whether a line is, cell by cell, the sum of those from `first` to `last` that are not subtotals themselves. */
static bool is_sum_of(const Crossing *crossing, int line, int first, int last) {
    double error = 0, size = 0;
    int filled = 0;
    for (int j = 0; j < crossing->length; j++) {
        double own = crossing->values[line * crossing->length + j], sum = 0;
        for (int i = first; i <= last; i++)
            sum += crossing->is_subtotal[i] ? 0 : crossing->values[i * crossing->length + j];
        if (fabs(own - sum) > crossing->unit * sqrt(last - first + 1) + 1e-6 * fabs(crossing->totals[line]))
            return false;
        error += fabs(own - sum);
        size += fabs(own);
        filled += own != 0;
    }
    return filled >= 2 && error < 0.01 * size;
}

/* The far end of the run of two or more lines, on one side of a line, that add up to it; or -1. */
static int end_of_parts(const Crossing *crossing, int line, int step) {
    double sum = 0, total = crossing->totals[line];
    for (int end = line + step, parts = 0; end >= 0 && end < crossing->lines; end += step) {
        if (crossing->is_subtotal[end] || crossing->totals[end] == 0)
            continue;
        sum += crossing->totals[end];
        if (++parts >= 2 && fabs(sum - total) < 0.01 * fabs(total) &&
            (step < 0 ? is_sum_of(crossing, line, end, line - 1) : is_sum_of(crossing, line, line + 1, end)))
            return end;
    }
    return -1;
}

static void find_subtotals(Arena *arena, const Axis *axis, const Axis *other, double unit, Texts *hints) {
    if (axis->by_code)
        return;
    Crossing crossing = crossing_of(arena, axis, other, unit);
    const Label *labels = axis->labels.items;
    for (int step = -1; step <= 1; step += 2)
        for (int n = 0; n < crossing.lines; n++) {
            int line = step < 0 ? n : crossing.lines - 1 - n; /* parts come before what sums them */
            int end = crossing.is_subtotal[line] ? -1 : end_of_parts(&crossing, line, step);
            if (end < 0)
                continue;
            crossing.is_subtotal[line] = true;
            int first = step < 0 ? end : line + 1, last = step < 0 ? line - 1 : end;
            PUSH(arena, *hints,
                 text_format(arena, "%s (%s) looks like a subtotal of %s to %s; step over it with a list of ranges",
                             line_place(axis->sheet, axis_line(axis, line)), labels[line].code,
                             line_name(axis->sheet, axis_line(axis, first)),
                             line_name(axis->sheet, axis_line(axis, last))));
        }
}

/* A change to the recipe, and what it would add to each account's receipts less payments. */
typedef struct {
    const char *advice;
    double *change;
    double narrowing;
    bool *is_named; /* of a line that it adds, so that this is not offered again; or NULL */
} RecipeChange;

typedef struct {
    Arena *arena;
    const Ledger *ledger;
    Gaps gaps; /* as the remedies so far would leave them */
    Texts hints;
    RecipeChange best;
} Search;

/* Whether a change would be the best so far, in which case its advice is to be filled in. Of equals, the first is. */
static bool improves(Search *search, const double *effect, double factor) {
    double narrowing = 0, size = 0;
    for (int i = 0; i < search->gaps.count; i++) {
        narrowing += gap_narrowing(&search->gaps, i, factor * effect[i]);
        size += fabs(factor * effect[i]);
    }
    if (narrowing <= OF_ITS_SIZE * size || narrowing <= search->best.narrowing * (1 + 1e-6))
        return false;
    search->best.narrowing = narrowing;
    search->best.is_named = NULL;
    for (int i = 0; i < search->gaps.count; i++)
        search->best.change[i] = factor * effect[i];
    return true;
}

static void try_named_lines(Search *search) {
    const Ledger *ledger = search->ledger;
    for (int line = 0; line < ledger->lines.count; line++) {
        double size;
        const double *effect = line_effect(ledger, line, &size);
        const char *name = ledger->lines.items[line].name;
        if (improves(search, effect, -1))
            search->best.advice =
                text_format(search->arena, "%s looks like a subtotal, or a part of another line; leaving it out", name);
        if (improves(search, effect, -2))
            search->best.advice = text_format(
                search->arena, "%s seems to have the wrong sign, or to be supply named as use; turning it", name);
    }
}

/* The numbers of a line by account. Returns false if it has none, or the recipe names it. */
static bool read_free_line(const Table *table, const Axis *axis, int line, double *numbers) {
    bool any = false;
    for (int i = 0; i < axis->labels.count; i++) {
        const Entry *entry = axis_entry(axis, i, line);
        if (entry_is_taken(table->sheet, entry))
            return false;
        numbers[axis->labels.items[i].account] = entry_number(entry);
        any = any || entry_number(entry) != 0;
    }
    return any;
}

/* Lines are tried from the labels on, so that of two alike in a stack of tables, this table's is named. */
static void try_free_lines(Search *search, const Table *table, const Axis *axis) {
    if (!axis->labels.count)
        return;
    int lines = line_count(table->sheet, axis->down);
    double *numbers = NEW(search->arena, double, search->gaps.count);
    for (int n = 1; n < lines; n++) {
        SheetLine line = {.is_column = axis->down, .position = (axis->line_of_labels + n) % lines};
        if (!table_line_is_free(table, line) || !read_free_line(table, axis, line.position, numbers))
            continue;
        if (!improves(search, numbers, 1) && !improves(search, numbers, -1))
            continue;
        search->best.advice =
            text_format(search->arena, "%s is not in the recipe; adding it", table_line_place(table, line));
        search->best.is_named = &table->sheet->named[line.is_column][line.position];
    }
}

static double sum_of_gaps(const Gaps *gaps) {
    double sum = 0;
    for (int i = 0; i < gaps->count; i++)
        sum += fabs(gaps->gaps[i]);
    return sum;
}

static void find_remedies(Search *search, const Tables *tables) {
    double all = sum_of_gaps(&search->gaps);
    while (search->hints.count < MOST_HINTS) {
        search->best =
            (RecipeChange){.change = NEW(search->arena, double, search->gaps.count), .narrowing = OF_THE_GAPS * all};
        try_named_lines(search);
        for (int t = 0; t < tables->count; t++) {
            const Table *table = &tables->items[t];
            try_free_lines(search, table, &table->products);
            try_free_lines(search, table, &table->industries);
        }
        if (!search->best.advice)
            return;
        if (search->best.is_named)
            *search->best.is_named = true;
        for (int i = 0; i < search->gaps.count; i++)
            search->gaps.gaps[i] += search->best.change[i];
        PUSH(search->arena, search->hints,
             text_format(search->arena, "%s would close %.0f%% of the gaps", search->best.advice,
                         100 * search->best.narrowing / all));
    }
}

Texts recipe_hints(const Ledger *ledger, const Tables *tables, const Gaps *gaps) {
    Search search = {.arena = ledger->arena, .ledger = ledger, .gaps = *gaps};
    search.gaps.gaps = COPY(search.arena, gaps->gaps, gaps->count);
    for (int t = 0; t < tables->count; t++) {
        const Table *table = &tables->items[t];
        if (table->recipe->holds == HOLDS_LINES_ALONE)
            continue;
        find_subtotals(search.arena, &table->products, &table->industries, gaps->unit, &search.hints);
        find_subtotals(search.arena, &table->industries, &table->products, gaps->unit, &search.hints);
    }
    if (!search.hints.count && gaps->size != GAPS_ROUNDING)
        find_remedies(&search, tables);
    return search.hints;
}
