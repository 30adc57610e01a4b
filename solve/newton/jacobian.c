/* The core's residuals, and its Jacobian by the chain rule through the definitions. */
#include "solve/newton/jacobian.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/equation.h"
#include "solve/newton/scales.h"

static Ints joined(Arena *arena, Ints first, Ints second) {
    Ints both = {.items = NEW(arena, int, first.count + second.count), .capacity = first.count + second.count};
    for (int i = 0; i < first.count; i++)
        both.items[both.count++] = first.items[i];
    for (int i = 0; i < second.count; i++)
        both.items[both.count++] = second.items[i];
    return both;
}

void newton_restart(Newton *newton, const double *start, Ints moved) {
    const Plan *plan = newton->plan;
    int slots = newton->system->instance->base.count;
    if (slots)
        memcpy(newton->values, start, (size_t)slots * sizeof *start);
    arena_free(newton->batch_arena);
    newton->batch_arena = NULL; /* in case the next line fails */
    Arena *arena = newton->batch_arena = arena_new(newton->arena);
    BatchLayout layout = {.slots = slots,
                          .longest_formula = newton->longest_formula,
                          .equations = newton->system->equations,
                          .inputs = joined(arena, plan->unknowns, moved),
                          .definitions = joined(arena, plan->before, plan->during),
                          .residuals = plan->residuals};
    newton->batch = batch_new(arena, layout, newton->values);
}

/* The residuals' rows of the derivatives. */
static SparseRows core_matrix(Arena *arena, const Newton *newton) {
    const Plan *plan = newton->plan;
    int *starts = NEW(arena, int, newton->size + 1), first = plan->starts.items[plan->during.count];
    for (int i = 0; i <= newton->size; i++)
        starts[i] = plan->starts.items[plan->during.count + i] - first;
    return (SparseRows){.size = newton->size,
                        .starts = starts,
                        .columns = plan->columns.items ? plan->columns.items + first : starts,
                        .values = newton->derivatives + first};
}

Newton *newton_new(Arena *arena, const System *system, const Plan *plan, const double *start, Ints moved) {
    int size = plan->unknowns.count, length = work_size(system->instance, system->equations);
    Newton *newton = NEW(arena, Newton, 1);
    *newton = (Newton){.system = system,
                       .plan = plan,
                       .size = size,
                       .longest_formula = length - system->instance->base.count,
                       .values = NEW(arena, double, length),
                       .adjoints = NEW(arena, double, length),
                       .logarithmic = NEW(arena, bool, size),
                       .column_scale = NEW(arena, double, size),
                       .row_scale = NEW(arena, double, size),
                       .derivatives = NEW(arena, double, plan->columns.count),
                       .arena = arena,
                       .residuals = NEW(arena, double, size),
                       .origin = NEW(arena, double, size),
                       .scratch = NEW(arena, double, size)};
    for (int i = 0; i <= MOST_UPDATES; i++)
        newton->steps[i] = NEW(arena, double, size);
    newton->lu = lu_new(arena, core_matrix(arena, newton));
    newton_restart(newton, start, moved);
    newton_keep_signs(newton, true);
    return newton;
}

void newton_keep_signs(Newton *newton, bool of_quantities) {
    const System *system = newton->system;
    for (int j = 0; j < newton->size; j++) {
        int slot = newton->plan->unknowns.items[j];
        Measure measure = slot_statement(system->instance, slot)->measure;
        newton->logarithmic[j] = system->instance->base.items[slot] > 0 && newton->values[slot] > 0 &&
                                 (measure == MEASURE_PRICE || (measure == MEASURE_QUANTITY && of_quantities));
    }
    for (int e = 0; system->has_bounds && e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        for (int i = 0; equation_is_bound(equation) && i < equation->variable_count; i++)
            if (newton->plan->column[equation->variables[i]] >= 0)
                newton->logarithmic[newton->plan->column[equation->variables[i]]] = false;
    }
    newton->factored = false;
}

bool newton_evaluate(Newton *newton) {
    return batch_residuals(newton->batch, newton->values, newton->residuals);
}

bool newton_define(Newton *newton) {
    bool finite = batch_store(newton->batch, newton->values);
    for (int i = 0; finite && i < newton->plan->after.count; i++) {
        const Equation *equation = &newton->system->equations.items[newton->plan->after.items[i]];
        newton->values[equation->defined] = formula_value(&equation->formula, newton->values);
        finite = isfinite(newton->values[equation->defined]);
    }
    return finite;
}

static const Equation *residual_equation(const Newton *newton, int i) {
    return &newton->system->equations.items[newton->plan->residuals.items[i]];
}

/* Adds a slot's derivatives by the unknowns, times a weight, to the dense row in `scratch`. */
static inline void chain(Newton *newton, int slot, double weight) {
    const Plan *plan = newton->plan;
    const int *columns = plan->columns.items, row = plan->row[slot];
    const double *derivatives = newton->derivatives;
    double *dense = newton->scratch;
    if (row < 0 && plan->column[slot] >= 0)
        dense[plan->column[slot]] += weight;
    if (row < 0 || weight == 0)
        return;
    for (int k = plan->starts.items[row], end = plan->starts.items[row + 1]; k < end; k++)
        dense[columns[k]] += weight * derivatives[k];
}

/* Moves the dense row into the plan's pattern, and leaves it zero. */
static void store_row(Newton *newton, int row) {
    const int *starts = newton->plan->starts.items, *columns = newton->plan->columns.items;
    double *dense = newton->scratch, *derivatives = newton->derivatives;
    for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
        derivatives[k] = dense[columns[k]];
        dense[columns[k]] = 0;
    }
}

static void differentiate_definition(Newton *newton, int row) {
    const Dependences *found = batch_slopes(newton->batch, newton->plan->before.count + row);
    for (int i = 0; i < found->count; i++)
        chain(newton, found->items[i].slot, found->items[i].slope);
    store_row(newton, row);
}

/* By its own formula, which also gives the size of its largest term. That is left in row_scale. */
static void differentiate_residual(Newton *newton, int i) {
    const Equation *equation = residual_equation(newton, i);
    for (int k = 0; k < equation->variable_count; k++)
        newton->adjoints[equation->variables[k]] = 0;
    formula_value(&equation->formula, newton->values);
    newton->row_scale[i] = formula_differentiate(&equation->formula, newton->values, newton->adjoints);
    for (int k = 0; k < equation->variable_count; k++)
        chain(newton, equation->variables[k], newton->adjoints[equation->variables[k]]);
    if (equation->defined >= 0) {
        chain(newton, equation->defined, -1);
        newton->row_scale[i] = fmax(newton->row_scale[i], fabs(newton->values[equation->defined]));
    }
    store_row(newton, newton->plan->during.count + i);
}

bool newton_factor(Newton *newton) {
    newton->factored = false;
    if (!batch_store(newton->batch, newton->values))
        return false;
    memset(newton->scratch, 0, (size_t)newton->size * sizeof(double));
    for (int row = 0; row < newton->plan->during.count; row++)
        differentiate_definition(newton, row);
    for (int i = 0; i < newton->size; i++)
        differentiate_residual(newton, i);
    scale_jacobian(newton);
    newton->factored = lu_factor(newton->lu);
    return newton->factored;
}

static double tangent_of(Newton *newton, const Equation *equation, double *tangents) {
    formula_value(&equation->formula, newton->values);
    return formula_tangent(&equation->formula, newton->values, tangents);
}

static void carry_tangents(Newton *newton, Ints equations, double *tangents) {
    for (int i = 0; i < equations.count; i++) {
        const Equation *equation = &newton->system->equations.items[equations.items[i]];
        tangents[equation->defined] = tangent_of(newton, equation, tangents);
    }
}

void newton_tangent(Newton *newton, double *tangents) {
    const Plan *plan = newton->plan;
    for (int j = 0; j < newton->size; j++)
        tangents[plan->unknowns.items[j]] = 0;
    carry_tangents(newton, plan->before, tangents);
    carry_tangents(newton, plan->during, tangents);
    for (int i = 0; i < newton->size; i++) {
        const Equation *equation = residual_equation(newton, i);
        double own = equation->defined < 0 ? 0 : tangents[equation->defined];
        newton->scratch[i] = (own - tangent_of(newton, equation, tangents)) * newton->row_scale[i];
    }
    lu_solve(newton->lu, newton->scratch);
    for (int j = 0; j < newton->size; j++)
        tangents[plan->unknowns.items[j]] = newton->scratch[j] * newton->column_scale[j];
    carry_tangents(newton, plan->during, tangents);
    carry_tangents(newton, plan->after, tangents);
}
