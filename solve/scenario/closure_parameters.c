/* Lists freed parameters among the variables of the equations whose formulas read them. */
#include "solve/scenario/closure_parameters.h"

#include "calibrate/evaluation/slots.h"

static bool is_freed_parameter(const System *system, int at) {
    const Instance *instance = system->instance;
    return at < instance->base.count && system->is_free[at] && slot_statement(instance, at)->kind != STATEMENT_VARIABLE;
}

static void add_if_freed(Arena *arena, const System *system, Equation *equation, int at) {
    if (!is_freed_parameter(system, at))
        return;
    for (int i = 0; i < equation->variable_count; i++)
        if (equation->variables[i] == at)
            return;
    int *variables = NEW(arena, int, equation->variable_count + 1);
    for (int i = 0; i < equation->variable_count; i++)
        variables[i] = equation->variables[i];
    variables[equation->variable_count++] = at;
    equation->variables = variables;
}

static void scan_formula(Arena *arena, const System *system, Equation *equation) {
    for (int i = 0; i < equation->formula.count; i++) {
        Operation operation = equation->formula.operations[i];
        if (operation.kind != OP_CONSTANT)
            add_if_freed(arena, system, equation, operation.a);
        if (operation.kind >= OP_ADD)
            add_if_freed(arena, system, equation, operation.b);
        if (operation.kind == OP_MULTIPLY_ADD)
            add_if_freed(arena, system, equation, operation.c);
    }
}

void take_in_freed_parameters(Arena *arena, System *system) {
    bool any = false;
    for (int slot = 0; slot < system->instance->base.count; slot++) {
        if (!is_freed_parameter(system, slot))
            continue;
        if (!system->in_equation[slot])
            fail(STATUS_BAD_INPUT,
                 CODE("bad-closure") "%s is in no equation for this SAM and closure, so freeing it would do "
                                     "nothing" ADVICE "; free another",
                 slot_name(arena, system->instance, slot));
        any = true;
    }
    for (int e = 0; any && e < system->equations.count; e++)
        scan_formula(arena, system, &system->equations.items[e]);
}
