/* The model's `table` statements, worked out for each scenario. */
#include "report/tables.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "calibrate/calibration/calibrate.h"
#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "report/report.h"
#include "report/spread.h"

typedef struct {
    const double *values;
    const double *whole; /* for a group of shocks, the scenario's values; else NULL */
} Column;

typedef struct {
    const Report *report;
    Texts names;
    VECTOR(Column) columns;
} Columns;

static Columns find_columns(const Report *report) {
    Arena *arena = report->arena;
    Columns found = {report};
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (!outcome->values)
            continue;
        PUSH(arena, found.names, outcome->name);
        PUSH(arena, found.columns, (Column){outcome->values, NULL});
        for (int g = 0; g < outcome->contributions.count; g++) {
            double *values = COPY(arena, outcome->contributions.items[g].changes, report->instance->base.count);
            for (int slot = 0; slot < report->instance->base.count; slot++)
                values[slot] += report->instance->base.items[slot];
            PUSH(arena, found.names, text_format(arena, "of which %s", outcome->contributions.items[g].name));
            PUSH(arena, found.columns, (Column){values, outcome->values});
        }
    }
    return found;
}

/* With no expression, the row is the slot's. Parts are shown only if they add up, as they do for a linear line. */
static Row make_row(const Columns *columns, Frame frame, const char *label, TableLine line, int slot) {
    const double *base = frame.instance->base.items;
    int count = columns->columns.count;
    Row row = {label, line.show, line.value ? evaluate_base(&frame, line.value) : base[slot],
               NEW(columns->report->arena, double, count)};
    for (int k = 0; k < count; k++) {
        frame.values = columns->columns.items[k].values;
        row.shown[k] = (line.value ? evaluate(&frame, line.value).value : frame.values[slot]) - row.base;
    }
    for (int whole = 0, end; whole < count; whole = end) {
        double missing = row.shown[whole], size = fabs(row.base);
        for (end = whole + 1; end < count && columns->columns.items[end].whole; end++) {
            missing -= row.shown[end];
            size += fabs(row.shown[end]);
        }
        for (int k = whole; k < end; k++) {
            double change = k > whole && fabs(missing) > 1e-6 * size ? NAN : row.shown[k];
            row.shown[k] = row.show == SHOW_PERCENT ? (row.base != 0 ? 100 * change / row.base : NAN)
                                                    : change + (row.show == SHOW_LEVEL && k == whole ? row.base : 0);
        }
    }
    return row;
}

static int by_first_column(const void *first, const void *second) {
    const Row *a = first, *b = second;
    double x = isnan(a->shown[0]) ? 0 : a->shown[0], y = isnan(b->shown[0]) ? 0 : b->shown[0];
    return x != y ? (x < y) - (x > y) : strcmp(a->label, b->label);
}

static const char *member_label(Arena *arena, const Frame *frame, int arity) {
    const char *names[MOST_INDICES];
    for (int k = 0; k < arity; k++) {
        const Account *account = &frame->instance->sam->accounts.items[frame->indices[k]];
        names[k] = account->description ? account->description : account->name;
    }
    return text_list(arena, names, arity, arity);
}

/* Drops a category that every label starts with, as in "Activities - Maize". */
static void drop_category(Table *table) {
    const char *first = table->rows.count ? table->rows.items[0].label : "", *dash = strstr(first, " - ");
    size_t length = dash ? (size_t)(dash - first) + 3 : 0;
    for (int i = 0; i < table->rows.count; i++)
        length = strncmp(table->rows.items[i].label, first, length) == 0 ? length : 0;
    for (int i = 0; i < table->rows.count; i++)
        table->rows.items[i].label += length;
}

static void add_declared(Tables *tables, const Columns *columns, const Statement *statement) {
    Arena *arena = columns->report->arena;
    Frame frame = frame_on(columns->report->instance, NULL);
    int arity = statement->domain.arity;
    for (int l = 0; l < (arity ? statement->lines.count : 1); l++) {
        TableLine line = statement->lines.items[l];
        Table table = {statement->name,
                       arity ? text_format(arena, "%s: %s", statement->description, line.label)
                             : statement->description,
                       columns->names,
                       {0},
                       statement->chart && !l,
                       statement->ranked,
                       statement->detail || (l > 0 && statement->chart)};
        for (int i = 0; !arity && i < statement->lines.count; i++)
            PUSH(arena, table.rows,
                 make_row(columns, frame, statement->lines.items[i].label, statement->lines.items[i], 0));
        for (Walk each = {&statement->domain}; arity && walk(&frame, &each);)
            PUSH(arena, table.rows, make_row(columns, frame, member_label(arena, &frame, arity), line, 0));
        drop_category(&table);
        if (table.ranked && table.rows.count)
            qsort(table.rows.items, (size_t)table.rows.count, sizeof(Row), by_first_column);
        if (table.rows.count)
            PUSH(arena, *tables, table);
    }
}

Tables report_tables(const Report *report) {
    const Instance *instance = report->instance;
    Columns columns = find_columns(report);
    Tables tables = {0};
    for (int s = 0; columns.names.count && s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        if (!report->patterns.count && statement->kind == STATEMENT_TABLE)
            add_declared(&tables, &columns, statement);
        if (!report->patterns.count || !report_selects(report, statement))
            continue;
        Table table = {statement->name, text_format(report->arena, "%s: %s", statement->name, statement->description),
                       columns.names};
        for (int i = 0; i < instance->symbols[s].extent->count; i++) {
            int slot = instance->symbols[s].first_slot + i;
            TableLine line = {statement->measure <= MEASURE_QUANTITY ? SHOW_PERCENT : SHOW_CHANGE};
            PUSH(report->arena, table.rows,
                 make_row(&columns, frame_on(instance, NULL), slot_name(report->arena, instance, slot), line, slot));
        }
        PUSH(report->arena, tables, table);
    }
    for (int s = 0; !report->patterns.count && s < report->outcomes.count; s++)
        if (report->outcomes.items[s].draws)
            PUSH(report->arena, tables, spread_table(report->arena, &report->outcomes.items[s]));
    return tables;
}

const char *row_base(Arena *arena, const Row *row) {
    return isnan(row->base) ? "" : number_readable(arena, row->base);
}

const char *row_figure(Arena *arena, const Row *row, int column) {
    double value = row->shown[column];
    if (!isfinite(value))
        return "n/a";
    if (row->show == SHOW_PERCENT)
        return fabs(value) < 0.005 ? "0.00%" : text_format(arena, "%+.2f%%", value);
    if (fabs(value) < 1e-9 * fabs(row->base) || fabs(value) < 1e-11)
        return "0";
    return text_format(arena, "%s%s", value > 0 && row->show == SHOW_CHANGE ? "+" : "",
                       fabs(value) < 1000 ? text_format(arena, "%.4g", value) : number_readable(arena, round(value)));
}
