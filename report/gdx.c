/* Lists the level of every variable, in the base and in each solved scenario and year, as GDX parameters. */
#include "report/gdx.h"

#include <strings.h>

#include "sam/file/write_symbols.h"
#include "table/gdx/write.h"
#include "table/symbols/fit.h"

/* The members of the set of scenarios, and the solutions of each: one, or one for each year solved. */
typedef struct {
    VECTOR(GridLabel) labels;
    VECTOR(Solutions) solutions;
} Columns;

static void add_column(Arena *arena, Columns *columns, GridLabel label, const double *values) {
    PUSH(arena, columns->labels, label);
    PUSH(arena, columns->solutions, (Solutions){.items = COPY(arena, &values, 1), .count = 1});
}

static const char *base_name(const Report *report) {
    for (int s = 0; s < report->outcomes.count; s++)
        if (strcasecmp(report->outcomes.items[s].name, "base") == 0)
            return "calibrated";
    return "base";
}

/* As in the CSV report, a group of shocks has the base plus its part of the change. */
static Columns static_columns(Arena *arena, const Report *report) {
    Doubles base = report->instance->base;
    Columns columns = {0};
    add_column(arena, &columns, (GridLabel){.name = base_name(report), .description = "as calibrated"}, base.items);
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (outcome->values)
            add_column(arena, &columns, (GridLabel){.name = outcome->name, .description = outcome->description},
                       outcome->values);
        for (int g = 0; g < outcome->contributions.count; g++) {
            const Contribution *group = &outcome->contributions.items[g];
            double *values = NEW(arena, double, base.count);
            for (int slot = 0; slot < base.count; slot++)
                values[slot] = base.items[slot] + group->changes[slot];
            add_column(arena, &columns, (GridLabel){.name = text_format(arena, "%s/%s", outcome->name, group->name)},
                       values);
        }
    }
    return columns;
}

static Columns columns_over_years(Arena *arena, const Report *report) {
    Columns columns = {0};
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (!outcome->years.count)
            continue;
        PUSH(arena, columns.labels, (GridLabel){.name = outcome->name, .description = outcome->description});
        PUSH(arena, columns.solutions, outcome->years);
    }
    return columns;
}

static const DataSymbol *add_years(SymbolFile *file, Arena *arena, Years years) {
    GridLabel *labels = NEW(arena, GridLabel, years.count);
    for (int y = 0; y < years.count; y++)
        labels[y].name = text_format(arena, "%d", years.first + y);
    return symbol_add_fitted_set(file, "year", "the years of the study", labels, years.count);
}

/* The sets that follow a variable's own indices. */
typedef struct {
    const DataSymbol *scenarios;
    const DataSymbol *years; /* or NULL */
} Axes;

static void add_variable(SymbolFile *file, const Statement *variable, const Symbol *symbol, const Columns *columns,
                         Axes axes) {
    int arity = symbol->extent->arity, keys[MOST_INDICES + 2];
    DataSymbol *parameter = symbol_over_accounts(file, variable->name, variable->description, SYMBOL_PARAMETER,
                                                 arity + (axes.years ? 2 : 1));
    parameter->domain[arity] = axes.scenarios->name;
    if (axes.years)
        parameter->domain[arity + 1] = axes.years->name;
    for (int i = 0; i < symbol->extent->count; i++) {
        for (int k = 0; k < arity; k++)
            keys[k] = extent_element(symbol->extent, i)[k];
        for (int column = 0; column < columns->solutions.count; column++) {
            Solutions solutions = columns->solutions.items[column];
            keys[arity] = axes.scenarios->keys.items[column];
            for (int y = 0; y < solutions.count; y++) {
                double level = solutions.items[y][symbol->first_slot + i];
                keys[arity + 1] = axes.years ? axes.years->keys.items[y] : 0;
                if (level != 0)
                    symbol_add_record(file, parameter, keys, (SymbolValue){.number = level});
            }
        }
    }
}

void report_gdx(Buffer *out, const Report *report) {
    const Instance *instance = report->instance;
    bool has_years = report->years.count > 0;
    SymbolFile *file = account_symbols(out->arena, instance->sam, FORMAT_GDX);
    Columns columns = has_years ? columns_over_years(out->arena, report) : static_columns(out->arena, report);
    const char *text = has_years ? "the baseline and the scenarios" : "the base and the solved scenarios";
    Axes axes = {.scenarios =
                     symbol_add_fitted_set(file, "scenario", text, columns.labels.items, columns.labels.count)};
    if (has_years)
        axes.years = add_years(file, out->arena, report->years);
    for (int s = 0; s < instance->model->statements.count; s++)
        if (report_selects(report, &instance->model->statements.items[s]))
            add_variable(file, &instance->model->statements.items[s], &instance->symbols[s], &columns, axes);
    if (has_years) /* an account or a scenario may have the label of a year */
        symbol_file_order_as(file, axes.years);
    gdx_write(out, file);
}
