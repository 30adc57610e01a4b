#include "bench/solvers/whole.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/equation.h"
#include "solve/scenario/shock.h"

static void find_pattern(Arena *arena, Whole *whole) {
    const System *system = whole->system;
    int *column = NEW(arena, int, system->instance->base.count);
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (system->is_free[slot]) {
            column[slot] = whole->slots.count;
            PUSH(arena, whole->slots, slot);
        }
    PUSH(arena, whole->starts, 0);
    for (int e = 0; e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        for (int i = -1; i < equation->variable_count; i++) {
            int slot = i < 0 ? equation->defined : equation->variables[i];
            if (slot >= 0 && system->is_free[slot])
                PUSH(arena, whole->columns, column[slot]);
        }
        PUSH(arena, whole->starts, whole->columns.count);
    }
}

Whole whole_new(Arena *arena, const System *system, const Shock *shock) {
    const Instance *instance = system->instance;
    int length = work_size(instance, system->equations), size = system->equations.count;
    Whole whole = {system, .values = NEW(arena, double, length), NEW(arena, double, length), NEW(arena, double, size),
                   NEW(arena, double, size)};
    memcpy(whole.values, instance->base.items, (size_t)instance->base.count * sizeof(double));
    find_pattern(arena, &whole);
    for (int j = 0; j < size; j++) {
        int slot = whole.slots.items[j];
        bool is_money = slot_statement(instance, slot)->measure == MEASURE_VALUE;
        whole.unknown_scale[j] = fmax(fabs(whole.values[slot]), is_money ? 1e-3 * instance->largest_flows : 0);
        whole.unknown_scale[j] += whole.unknown_scale[j] == 0;
    }
    for (int e = 0; e < size; e++) {
        const Equation *equation = &system->equations.items[e];
        formula_value(&equation->formula, whole.values);
        double largest = formula_differentiate(&equation->formula, whole.values, whole.adjoints);
        if (equation->defined >= 0 && system->is_free[equation->defined])
            largest = fmax(largest, whole.unknown_scale[whole.columns.items[whole.starts.items[e]]]);
        whole.residual_scale[e] = largest > 0 ? largest : 1;
    }
    shock_apply(arena, system, shock, whole.values);
    return whole;
}

void whole_start(const Whole *whole, double *unknowns) {
    for (int j = 0; j < whole->slots.count; j++)
        unknowns[j] = whole->values[whole->slots.items[j]] / whole->unknown_scale[j];
}

void whole_set(const Whole *whole, const double *unknowns) {
    for (int j = 0; j < whole->slots.count; j++)
        whole->values[whole->slots.items[j]] = unknowns[j] * whole->unknown_scale[j];
}

bool whole_residuals(const Whole *whole, const double *unknowns, double *residuals) {
    whole_set(whole, unknowns);
    bool finite = true;
    for (int e = 0; e < whole->slots.count; e++) {
        const Equation *equation = &whole->system->equations.items[e];
        double own = equation->defined < 0 ? 0 : whole->values[equation->defined];
        residuals[e] = (formula_value(&equation->formula, whole->values) - own) / whole->residual_scale[e];
        finite &= isfinite(residuals[e]) != 0;
    }
    return finite;
}

void whole_jacobian(const Whole *whole, const double *unknowns, double *entries) {
    whole_set(whole, unknowns);
    for (int e = 0; e < whole->slots.count; e++) {
        const Equation *equation = &whole->system->equations.items[e];
        for (int i = 0; i < equation->variable_count; i++)
            whole->adjoints[equation->variables[i]] = 0;
        if (equation->defined >= 0)
            whole->adjoints[equation->defined] = -1;
        formula_value(&equation->formula, whole->values);
        formula_differentiate(&equation->formula, whole->values, whole->adjoints);
        for (int k = whole->starts.items[e]; k < whole->starts.items[e + 1]; k++) {
            int j = whole->columns.items[k];
            entries[k] = whole->adjoints[whole->slots.items[j]] * whole->unknown_scale[j] / whole->residual_scale[e];
        }
    }
}
