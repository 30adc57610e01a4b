/* Lists the level of every variable, in the base and in each solved scenario, as GDX parameters. */
#include "report/gdx.h"

#include <strings.h>

#include "sam/file/write_symbols.h"
#include "table/gdx/write.h"
#include "table/symbols/fit.h"

/* The members of the set of scenarios, and the values of each by slot. */
typedef struct {
    VECTOR(GridLabel) labels;
    VECTOR(const double *) values;
} Columns;

static void add_column(Arena *arena, Columns *columns, GridLabel label, const double *values) {
    PUSH(arena, columns->labels, label);
    PUSH(arena, columns->values, values);
}

static const char *base_name(const Report *report) {
    for (int s = 0; s < report->outcomes.count; s++)
        if (strcasecmp(report->outcomes.items[s].name, "base") == 0)
            return "calibrated";
    return "base";
}

/* As in the CSV report, a group of shocks has the base plus its part of the change. */
static Columns columns_of(Arena *arena, const Report *report) {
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

static void add_variable(SymbolFile *file, const Statement *variable, const Symbol *symbol, const Columns *columns,
                         const DataSymbol *scenarios) {
    int arity = symbol->extent->arity, keys[MOST_INDICES + 1];
    DataSymbol *parameter =
        symbol_over_accounts(file, variable->name, variable->description, SYMBOL_PARAMETER, arity + 1);
    parameter->domain[arity] = scenarios->name;
    for (int i = 0; i < symbol->extent->count; i++) {
        for (int k = 0; k < arity; k++)
            keys[k] = extent_element(symbol->extent, i)[k];
        for (int column = 0; column < columns->values.count; column++) {
            double level = columns->values.items[column][symbol->first_slot + i];
            keys[arity] = scenarios->keys.items[column];
            if (level != 0)
                symbol_add_record(file, parameter, keys, (SymbolValue){.number = level});
        }
    }
}

void report_gdx(Buffer *out, const Report *report) {
    const Instance *instance = report->instance;
    SymbolFile *file = account_symbols(out->arena, instance->sam, FORMAT_GDX);
    Columns columns = columns_of(out->arena, report);
    const DataSymbol *scenarios = symbol_add_fitted_set(file, "scenario", "the base and the solved scenarios",
                                                        columns.labels.items, columns.labels.count);
    for (int s = 0; s < instance->model->statements.count; s++)
        if (report_selects(report, &instance->model->statements.items[s]))
            add_variable(file, &instance->model->statements.items[s], &instance->symbols[s], &columns, scenarios);
    gdx_write(out, file);
}
