/* The core's residuals, and its Jacobian by the chain rule through the definitions. */
#include "solve/newton/jacobian.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/equation.h"

Newton *newton_new(Arena *arena, const System *system, const Plan *plan, const double *start) {
    const Instance *instance = system->instance;
    int size = plan->unknowns.count, length = work_size(instance, system->equations);
    Newton *newton = NEW(arena, Newton, 1);
    *newton = (Newton){.system = system,
                       .plan = plan,
                       .size = size,
                       .values = NEW(arena, double, length),
                       .adjoints = NEW(arena, double, length),
                       .logarithmic = NEW(arena, bool, size)};
    if (instance->base.count)
        memcpy(newton->values, start, (size_t)instance->base.count * sizeof *start);
    double **vectors[] = {&newton->column_scale, &newton->row_scale, &newton->residuals, &newton->origin,
                          &newton->scratch};
    for (int i = 0; i < COUNT_OF(vectors); i++)
        *vectors[i] = NEW(arena, double, size);
    for (int i = 0; i <= MOST_UPDATES; i++)
        newton->steps[i] = NEW(arena, double, size);
    newton->derivatives = NEW(arena, double, plan->columns.count);
    int *starts = NEW(arena, int, size + 1), first = plan->starts.items[plan->during.count];
    for (int i = 0; i <= size; i++)
        starts[i] = plan->starts.items[plan->during.count + i] - first;
    const int *columns = plan->columns.items ? plan->columns.items + first : starts;
    newton->lu = lu_new(
        arena, (SparseRows){.size = size, .starts = starts, .columns = columns, .values = newton->derivatives + first});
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

bool newton_define(Newton *newton, Ints equations) {
    bool finite = true;
    for (int i = 0; i < equations.count; i++) {
        const Equation *equation = &newton->system->equations.items[equations.items[i]];
        newton->values[equation->defined] = formula_value(&equation->formula, newton->values);
        finite = finite && isfinite(newton->values[equation->defined]);
    }
    return finite;
}

static const Equation *residual_equation(const Newton *newton, int i) {
    return &newton->system->equations.items[newton->plan->residuals.items[i]];
}

bool newton_evaluate(Newton *newton) {
    bool finite = newton_define(newton, newton->plan->during);
    for (int i = 0; finite && i < newton->size; i++) {
        const Equation *equation = residual_equation(newton, i);
        double value = formula_value(&equation->formula, newton->values);
        newton->residuals[i] = value - (equation->defined < 0 ? 0 : newton->values[equation->defined]);
        finite = isfinite(newton->residuals[i]);
    }
    return finite;
}

static inline void chain(Newton *newton, int slot, double weight) {
    const Plan *plan = newton->plan;
    int row = plan->row[slot];
    if (plan->column[slot] >= 0)
        newton->scratch[plan->column[slot]] += weight;
    else if (row >= 0 && weight != 0)
        for (int k = plan->starts.items[row]; k < plan->starts.items[row + 1]; k++)
            newton->scratch[plan->columns.items[k]] += weight * newton->derivatives[k];
}

/* Fills one row of derivatives, and returns the size of the equation's largest term. */
static double differentiate(Newton *newton, const Equation *equation, int row, bool is_residual) {
    const Plan *plan = newton->plan;
    for (int i = 0; i < equation->variable_count; i++)
        newton->adjoints[equation->variables[i]] = 0;
    formula_value(&equation->formula, newton->values);
    double size = formula_differentiate(&equation->formula, newton->values, newton->adjoints);
    for (int i = 0; i < equation->variable_count; i++)
        chain(newton, equation->variables[i], newton->adjoints[equation->variables[i]]);
    if (is_residual && equation->defined >= 0) {
        chain(newton, equation->defined, -1);
        size = fmax(size, fabs(newton->values[equation->defined]));
    }
    for (int k = plan->starts.items[row]; k < plan->starts.items[row + 1]; k++) {
        newton->derivatives[k] = newton->scratch[plan->columns.items[k]];
        newton->scratch[plan->columns.items[k]] = 0;
    }
    return size;
}

static double own_scale(const Newton *newton, int j) {
    int slot = newton->plan->unknowns.items[j];
    double size = fabs(newton->values[slot]);
    if (newton->logarithmic[j])
        return size;
    bool is_rate = slot_statement(newton->system->instance, slot)->measure == MEASURE_RATE;
    return fmax(fmax(size, fabs(newton->system->instance->base.items[slot])), is_rate);
}

/* A flow at or near zero has no size of its own, so it takes the least change that matters to one of its equations. */
static void scale_jacobian(Newton *newton) {
    const int *starts = newton->plan->starts.items + newton->plan->during.count, *columns = newton->plan->columns.items;
    double *entries = newton->derivatives, *rows = newton->row_scale, *influence = newton->scratch;
    for (int j = 0; j < newton->size; j++)
        newton->column_scale[j] = own_scale(newton, j);
    for (int i = 0; i < newton->size; i++) {
        for (int k = starts[i]; k < starts[i + 1]; k++)
            if (fabs(entries[k]) * newton->column_scale[columns[k]] > rows[i])
                rows[i] = fabs(entries[k]) * newton->column_scale[columns[k]];
        for (int k = starts[i]; rows[i] > 0 && k < starts[i + 1]; k++)
            if (fabs(entries[k]) > influence[columns[k]] * rows[i])
                influence[columns[k]] = fabs(entries[k]) / rows[i];
    }
    for (int j = 0; j < newton->size; j++) {
        Measure measure = slot_statement(newton->system->instance, newton->plan->unknowns.items[j])->measure;
        if (influence[j] > 0 && (measure == MEASURE_VALUE || newton->column_scale[j] == 0))
            newton->column_scale[j] = fmax(newton->column_scale[j], 1 / influence[j]);
        if (newton->column_scale[j] == 0)
            newton->column_scale[j] = 1;
    }
    for (int i = 0; i < newton->size; i++) {
        for (int k = starts[i]; rows[i] == 0 && k < starts[i + 1]; k++)
            rows[i] = fabs(entries[k]) * newton->column_scale[columns[k]];
        rows[i] = rows[i] > 0 ? 1 / rows[i] : 1;
        for (int k = starts[i]; k < starts[i + 1]; k++)
            entries[k] *= rows[i] * newton->column_scale[columns[k]];
    }
}

bool newton_factor(Newton *newton) {
    const Plan *plan = newton->plan;
    memset(newton->scratch, 0, (size_t)newton->size * sizeof(double));
    for (int i = 0; i < plan->during.count; i++)
        differentiate(newton, &newton->system->equations.items[plan->during.items[i]], i, false);
    for (int i = 0; i < newton->size; i++)
        newton->row_scale[i] = differentiate(newton, residual_equation(newton, i), plan->during.count + i, true);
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
