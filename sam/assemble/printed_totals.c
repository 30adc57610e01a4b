/* A heading seldom says just what a total takes in. So the lines beside it are summed in groups, such as the products,
 * the taxes and value added, and the total is set against the choice of groups that fits it best. */
#include "sam/assemble/printed_totals.h"

#include <math.h>
#include <stdlib.h>

#include "base/number.h"
#include "sam/assemble/end_of.h"
#include "sam/assemble/gaps.h"

/* A cell agrees within this share of itself, or within rounding if that is a small share of it or of its whole line. */
static const double SAME_SHARE = 1e-5, DUST_OF_LINE = 1e-8, ROUNDED_SHARE = 0.01, ROUNDED_OF_LINE = 5e-4;
/* Shares of a line's sum: a difference that is grave, and one beyond which an unnamed line is taken for another thing.
 */
static const double GRAVE_SHARE = 0.01, UNRELATED_SHARE = 0.5;
enum { NEARBY_LINES = 8, HEADING_CELLS = 3, MOST_CELLS_SHOWN = 3 };

/* The labels are in four groups, by where they lie from the total, so that a subtotal is the sum of one. */
typedef enum {
    GROUP_FAR_BEFORE,
    GROUP_JUST_BEFORE,
    GROUP_JUST_AFTER,
    GROUP_FAR_AFTER,
    GROUP_STACKED, /* the labels of another table on the same lines, as imported use below home use */
    GROUP_OUTPUT,
    GROUP_ADJUSTMENTS, /* the groups before this one hold labels, or stand for them */
    GROUP_IMPORTS,
    GROUP_DUTIES,
    GROUP_PRODUCT_TAXES,
    GROUP_MARGINS,
    GROUP_VALUE_ADDED,
    GROUP_FINAL_USE,
    GROUPS
} Group;

/* One line of totals, cell by cell. */
typedef struct {
    Arena *arena;
    const Table *table;
    SheetLine line;
    Ints crossings;       /* the positions of its cells that print a figure */
    double *printed;      /* by cell */
    double *sums[GROUPS]; /* by cell; NULL for a group with no figure */
    double *tolerances;   /* by cell */
    double size;          /* the sum of the printed figures, without their signs */
    int lines_summed;
} Comparison;

static void add_crossing(Comparison *comparison, int position, bool counts_zero) {
    const Entry *entry = line_entry(comparison->table->sheet, comparison->line, position);
    for (int c = 0; c < comparison->crossings.count; c++)
        if (comparison->crossings.items[c] == position)
            return;
    if (entry && entry->kind == ENTRY_NUMBER && (counts_zero || entry->number != 0))
        PUSH(comparison->arena, comparison->crossings, position);
}

/* Tables fill the cells of a total that do not apply with zeros. */
static void read_printed(Comparison *comparison) {
    const Table *table = comparison->table;
    const Labels *labels = &table_axis(table, !comparison->line.is_column)->labels;
    for (int i = 0; i < labels->count; i++)
        add_crossing(comparison, labels->items[i].position, !labels->items[i].is_adjustment);
    for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++)
        if (line->is_column != comparison->line.is_column && line_is_booked(line))
            add_crossing(comparison, line->position, false);
    comparison->printed = NEW(comparison->arena, double, comparison->crossings.count);
    for (int c = 0; c < comparison->crossings.count; c++) {
        comparison->printed[c] =
            entry_number(line_entry(table->sheet, comparison->line, comparison->crossings.items[c]));
        comparison->size += fabs(comparison->printed[c]);
    }
}

static void add_figure(Comparison *comparison, Group group, int cell, double value) {
    if (value != 0 && !comparison->sums[group])
        comparison->sums[group] = NEW(comparison->arena, double, comparison->crossings.count);
    if (value != 0)
        comparison->sums[group][cell] += value;
}

/* Whether no other line lies between a label and the labels next to the total. */
static bool is_in_nearest_block(const Labels *labels, int label, int total) {
    int step = labels->items[label].position < total ? 1 : -1;
    for (int i = label, next = i + step; next >= 0 && next < labels->count; i = next, next += step) {
        if (labels->items[next].is_adjustment || (labels->items[next].position - total) * step > 0)
            break;
        if (abs(labels->items[next].position - labels->items[i].position) > 1)
            return false;
    }
    return true;
}

static Group group_of_label(const Comparison *comparison, const Axis *axis, int label) {
    int total = comparison->line.position;
    if (axis->labels.items[label].is_adjustment)
        return GROUP_ADJUSTMENTS;
    if (axis != table_axis(comparison->table, comparison->line.is_column))
        return GROUP_STACKED;
    bool is_near = axis->by_code || is_in_nearest_block(&axis->labels, label, total);
    if (axis->by_code || axis->labels.items[label].position < total)
        return is_near ? GROUP_JUST_BEFORE : GROUP_FAR_BEFORE;
    return is_near ? GROUP_JUST_AFTER : GROUP_FAR_AFTER;
}

static Group group_of_line(const NamedLine *line) {
    if (line->kind == LINE_OUTPUT)
        return GROUP_OUTPUT;
    if (line_is_imports(line))
        return GROUP_IMPORTS;
    if (line_is_final_use(line))
        return GROUP_FINAL_USE;
    if (line_is_value_added(line))
        return GROUP_VALUE_ADDED;
    if (line->role == ROLE_IMPORT_TAX)
        return GROUP_DUTIES;
    return role_is_margin(line->role) ? GROUP_MARGINS : GROUP_PRODUCT_TAXES;
}

static bool is_stacked_with(const Table *table, const Table *other, bool of_columns) {
    const Axis *own = table_axis(table, !of_columns), *theirs = table_axis(other, !of_columns);
    bool hold_the_same = table->recipe->holds == other->recipe->holds || table->recipe->holds == HOLDS_LINES_ALONE ||
                         other->recipe->holds == HOLDS_LINES_ALONE;
    return table->sheet == other->sheet && hold_the_same && own->labels.count && theirs->labels.count &&
           own->labels.items[0].position == theirs->labels.items[0].position;
}

static void sum_table(Comparison *comparison, const Table *table) {
    const Axis *axis = table_axis(table, comparison->line.is_column);
    const Ints cells = comparison->crossings;
    for (int i = 0; i < axis->labels.count; i++) {
        Group group = group_of_label(comparison, axis, i);
        for (int c = 0; c < cells.count; c++)
            add_figure(comparison, group, c, entry_number(axis_entry(axis, i, cells.items[c])));
    }
    comparison->lines_summed += axis->labels.count + table->lines.count;
    for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++) {
        if (line->is_column != comparison->line.is_column || !line_is_booked(line))
            continue;
        /* A total takes in imports as they are printed, and subsidies as what they are. */
        double sign = line->is_turned && !line_is_imports(line) ? -1 : 1;
        for (int c = 0; c < cells.count; c++)
            add_figure(comparison, group_of_line(line), c,
                       sign * entry_number(table_entry(table, line, cells.items[c])));
    }
}

/* A total may be printed in whole numbers though its parts are not. */
static void set_tolerances(Comparison *comparison, double unit) {
    int count = comparison->crossings.count;
    bool is_whole = true;
    for (int c = 0; c < count; c++)
        is_whole = is_whole && comparison->printed[c] == round(comparison->printed[c]);
    double rounding = fmax(rounding_error(unit, comparison->lines_summed + 1), is_whole ? 0.5 : 0);
    comparison->tolerances = NEW(comparison->arena, double, count);
    for (int c = 0; c < count; c++) {
        double figure = fabs(comparison->printed[c]);
        double small = fmax(ROUNDED_SHARE * figure, ROUNDED_OF_LINE * comparison->size);
        comparison->tolerances[c] =
            fmax(fmin(rounding, small), fmax(SAME_SHARE * figure, DUST_OF_LINE * comparison->size));
    }
}

typedef struct {
    unsigned groups; /* a bit for each */
    int agreeing;    /* cells that agree and are not zero */
    int differing;
    double distance; /* the sum of the differences in those */
    bool is_above;   /* one of them prints more than our sum */
} Fit;

static double sum_of(const Comparison *comparison, unsigned groups, int cell) {
    double sum = 0;
    for (int group = 0; group < GROUPS; group++)
        if (groups >> group & 1)
            sum += comparison->sums[group][cell];
    return sum;
}

static Fit best_fit(const Comparison *comparison) {
    unsigned present = 0;
    for (int group = 0; group < GROUPS; group++)
        present |= comparison->sums[group] ? 1U << group : 0;
    Fit best = {.distance = INFINITY};
    for (unsigned groups = present; groups && best.distance > 0; groups = (groups - 1) & present) {
        Fit fit = {.groups = groups};
        for (int c = 0; c < comparison->crossings.count; c++) {
            double difference = fabs(comparison->printed[c] - sum_of(comparison, groups, c));
            bool differs = difference > comparison->tolerances[c];
            fit.agreeing += !differs && comparison->printed[c] != 0;
            fit.differing += differs;
            fit.is_above = fit.is_above || (differs && comparison->printed[c] > sum_of(comparison, groups, c));
            fit.distance += differs ? difference : 0;
        }
        if (fit.distance < best.distance)
            best = fit;
    }
    return best;
}

static const char *difference_in_words(const Comparison *comparison, Fit fit) {
    Arena *arena = comparison->arena;
    int count = comparison->crossings.count;
    Buffer text = buffer_new(arena);
    buffer_format(&text, CODE("total-differs") PLACE("%s") " differs from the sum of what was read in %d of %d cells:",
                  table_line_place(comparison->table, comparison->line), fit.differing, count);
    double *differences = NEW(arena, double, count);
    for (int c = 0; c < count; c++) {
        double difference = fabs(comparison->printed[c] - sum_of(comparison, fit.groups, c));
        differences[c] = difference > comparison->tolerances[c] ? difference : 0;
    }
    for (int shown = 0; shown < fit.differing && shown < MOST_CELLS_SHOWN; shown++) {
        int largest = 0;
        for (int c = 1; c < count; c++)
            largest = differences[c] > differences[largest] ? c : largest;
        differences[largest] = 0;
        SheetLine crossing = {.is_column = !comparison->line.is_column,
                              .position = comparison->crossings.items[largest]};
        buffer_format(&text, "\n  %s: printed %s, read %s", line_name(comparison->table->sheet, crossing),
                      number_readable(arena, comparison->printed[largest]),
                      number_readable(arena, sum_of(comparison, fit.groups, largest)));
    }
    return text.text;
}

typedef struct {
    Arena *arena;
    const Tables *tables;
    double unit;
    TotalsCheck check;
    Texts seen;     /* a line, and the first line that it crosses */
    Ints confirmed; /* the groups of named lines in each total that agrees, for one table and direction */
} Checker;

/* A line that only its heading calls a total is held against us if it sums the labels, and agrees in half its cells. */
static void check_line(Checker *checker, const Table *table, SheetLine line, bool is_named) {
    Comparison comparison = {.arena = checker->arena, .table = table, .line = line};
    stop_if_cancelled();
    read_printed(&comparison);
    if (comparison.size == 0)
        return;
    const char *key =
        text_format(checker->arena, "%s %d", line_place(table->sheet, line), comparison.crossings.items[0]);
    if (text_position(checker->seen.items, checker->seen.count, key) >= 0)
        return;
    PUSH(checker->arena, checker->seen, key);
    for (const Table *other = checker->tables->items; other != END_OF(*checker->tables); other++)
        if (other == table || is_stacked_with(table, other, line.is_column))
            sum_table(&comparison, other);
    set_tolerances(&comparison, checker->unit);
    Fit fit = best_fit(&comparison);
    bool sums_labels = fit.groups & ((1U << GROUP_ADJUSTMENTS) - 1);
    int lines_summed = (int)(fit.groups >> GROUP_IMPORTS);
    if (fit.groups && !fit.differing) {
        checker->check.agreeing++;
        if (sums_labels)
            PUSH(checker->arena, checker->confirmed, lines_summed);
    }
    bool is_part = false; /* as a line of market output is, below the total of output */
    for (int i = 0; i < checker->confirmed.count; i++)
        is_part = is_part || (checker->confirmed.items[i] == lines_summed && !fit.is_above);

    bool is_surely_total =
        sums_labels && !is_part && fit.agreeing >= fit.differing && fit.distance < UNRELATED_SHARE * comparison.size;
    if (!fit.differing || !(is_named || is_surely_total))
        return;
    if (is_named && fit.distance > GRAVE_SHARE * comparison.size && checker->check.grave < 0)
        checker->check.grave = checker->check.differences.count;
    PUSH(checker->arena, checker->check.differences, difference_in_words(&comparison, fit));
}

static void check_unnamed_lines(Checker *checker, const Table *table, bool of_columns, const Words *words) {
    const Labels *labels = &table_axis(table, of_columns)->labels;
    int first = MOST_ROWS, last = -1;
    for (int i = 0; i < labels->count + table->lines.count; i++) {
        const NamedLine *line = i < labels->count ? NULL : &table->lines.items[i - labels->count];
        if (line && line->is_column != of_columns)
            continue;
        int position = line ? line->position : labels->items[i].position;
        first = position < first ? position : first;
        last = position > last ? position : last;
    }
    SheetLine line = {.is_column = of_columns, .position = first - 1};
    for (; line.position <= last + NEARBY_LINES && line.position < table->sheet->lines[of_columns]; line.position++) {
        const char *heading = table_line_is_free(table, line) ? table_line_heading(table, line, HEADING_CELLS) : "";
        if (*heading && (heading_has(words, WORDS_TOTAL, heading) || heading_has(words, WORDS_OUTPUT, heading)))
            check_line(checker, table, line, false);
    }
}

TotalsCheck check_printed_totals(Arena *arena, const Tables *tables, double unit, const Words *words) {
    Checker checker = {.arena = arena, .tables = tables, .unit = unit, .check.grave = -1};
    for (const Table *table = tables->items; table != END_OF(*tables); table++)
        for (int of_columns = false; of_columns <= true; of_columns++) {
            checker.confirmed.count = 0;
            for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++)
                if (line->kind == LINE_TOTAL && line->is_column == of_columns)
                    check_line(&checker, table, named_line(line), true);
            check_unnamed_lines(&checker, table, of_columns, words);
        }
    return checker.check;
}
