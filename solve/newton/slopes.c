/* Differentiates every equation, and carries changes through the plan's definitions, forwards and backwards. */
#include "solve/newton/slopes.h"

#include <math.h>

#include "calibrate/evaluation/equation.h"

/* What a variable's changes are measured against. One at zero takes the typical size of its kind. */
static double variable_size(const Instance *instance, int slot, double value, double typical_flow) {
    Measure measure = slot_statement(instance, slot)->measure;
    if (measure == MEASURE_RATE || (measure == MEASURE_PRICE && value == 0))
        return fmax(fabs(value), 1);
    return measure == MEASURE_PRICE || fabs(value) > 1e-12 * typical_flow ? fabs(value) : typical_flow;
}

/* A definition's own variable comes first in its row. */
static void add_row(Arena *arena, Slopes *slopes, int row, const double *adjoints, const double *sizes) {
    const Equation *equation = &slopes->system->equations.items[row];
    if (equation->defined >= 0)
        PUSH(arena, slopes->cells, (Cell){row, equation->defined, -sizes[equation->defined]});
    for (int i = 0; i < equation->variable_count; i++) {
        int slot = equation->variables[i];
        if (adjoints[slot] != 0 && isfinite(adjoints[slot]))
            PUSH(arena, slopes->cells, (Cell){row, slot, adjoints[slot] * sizes[slot]});
    }
    slopes->starts[row + 1] = slopes->cells.count;
    double largest = 0;
    for (int k = slopes->starts[row]; k < slopes->cells.count; k++)
        largest = fmax(largest, fabs(slopes->cells.items[k].value));
    for (int k = slopes->starts[row]; k < slopes->cells.count; k++)
        slopes->cells.items[k].value /= largest;
}

Slopes slopes_at(Arena *arena, const System *system, const Plan *plan, const double *values) {
    const Instance *instance = system->instance;
    int slots = instance->base.count, length = work_size(instance, system->equations);
    double *work = NEW(arena, double, length), *adjoints = NEW(arena, double, length);
    double *sizes = NEW(arena, double, slots), typical_flow = 0;
    for (int i = 0; i < instance->sam->accounts.count; i++)
        typical_flow += instance->totals[i].flows / instance->sam->accounts.count;
    for (int slot = 0; slot < slots; slot++) {
        work[slot] = values[slot];
        sizes[slot] = variable_size(instance, slot, values[slot], typical_flow);
    }
    Slopes slopes = {.system = system, .plan = plan, .starts = NEW(arena, int, system->equations.count + 1)};
    for (int row = 0; row < system->equations.count; row++) {
        const Equation *equation = &system->equations.items[row];
        for (int i = 0; i < equation->variable_count; i++)
            adjoints[equation->variables[i]] = 0;
        formula_value(&equation->formula, work);
        formula_differentiate(&equation->formula, work, adjoints);
        add_row(arena, &slopes, row, adjoints, sizes);
    }
    return slopes;
}

/* Adds a slot's slopes by the unknowns, times a weight, to a dense row. */
static void chain(const Plan *plan, const double *derivatives, int slot, double weight, double *row) {
    int place = plan->row[slot];
    if (plan->column[slot] >= 0)
        row[plan->column[slot]] += weight;
    else if (place >= 0)
        for (int k = plan->starts.items[place]; k < plan->starts.items[place + 1]; k++)
            row[plan->columns.items[k]] += weight * derivatives[k];
}

Cells core_slopes(Arena *arena, const Slopes *slopes) {
    const Plan *plan = slopes->plan;
    double *derivatives = NEW(arena, double, plan->columns.count), *row = NEW(arena, double, plan->unknowns.count);
    Cells core = {0};
    for (int place = 0; place < plan->during.count + plan->residuals.count; place++) {
        int residual = place - plan->during.count;
        int equation = residual < 0 ? plan->during.items[place] : plan->residuals.items[residual];
        const Cell *cell = slopes->cells.items + slopes->starts[equation];
        double scale = residual < 0 ? -1 / (cell++)->value : 1;
        for (; cell < slopes->cells.items + slopes->starts[equation + 1]; cell++)
            chain(plan, derivatives, cell->column, scale * cell->value, row);
        for (int k = plan->starts.items[place]; k < plan->starts.items[place + 1]; k++) {
            int column = plan->columns.items[k];
            derivatives[k] = row[column];
            if (residual >= 0 && row[column] != 0)
                PUSH(arena, core, (Cell){residual, column, row[column]});
            row[column] = 0;
        }
    }
    return core;
}

static void carry_forwards(const Slopes *slopes, Ints definitions, double *changes) {
    for (int i = 0; i < definitions.count; i++) {
        int first = slopes->starts[definitions.items[i]], end = slopes->starts[definitions.items[i] + 1];
        const Cell *cells = slopes->cells.items;
        for (int k = first + 1; k < end; k++)
            changes[cells[first].column] -= cells[k].value / cells[first].value * changes[cells[k].column];
    }
}

double *spread_to_slots(Arena *arena, const Slopes *slopes, const double *by_unknown) {
    const Plan *plan = slopes->plan;
    double *changes = NEW(arena, double, slopes->system->instance->base.count);
    for (int j = 0; j < plan->unknowns.count; j++)
        changes[plan->unknowns.items[j]] = by_unknown[j];
    carry_forwards(slopes, plan->during, changes);
    carry_forwards(slopes, plan->after, changes);
    return changes;
}

static void add_effects(const Slopes *slopes, int equation, double weight, double *effects) {
    for (int k = slopes->starts[equation]; k < slopes->starts[equation + 1]; k++)
        effects[slopes->cells.items[k].column] += weight * slopes->cells.items[k].value;
}

static void carry_backwards(const Slopes *slopes, Ints definitions, double *weights, double *effects) {
    for (int i = definitions.count - 1; i >= 0; i--) {
        int equation = definitions.items[i];
        Cell own = slopes->cells.items[slopes->starts[equation]];
        weights[equation] = -effects[own.column] / own.value;
        add_effects(slopes, equation, weights[equation], effects);
    }
}

double *spread_to_equations(Arena *arena, const Slopes *slopes, const double *by_residual, double *effects) {
    const Plan *plan = slopes->plan;
    double *weights = NEW(arena, double, slopes->system->equations.count);
    for (int i = 0; i < plan->residuals.count; i++) {
        weights[plan->residuals.items[i]] = by_residual[i];
        add_effects(slopes, plan->residuals.items[i], by_residual[i], effects);
    }
    carry_backwards(slopes, plan->during, weights, effects);
    carry_backwards(slopes, plan->before, weights, effects);
    return weights;
}
