/* Changes the values that a shock names, and refuses those that the closure leaves free. */
#include "solve/scenario/shock.h"

#include <math.h>

#include "calibrate/evaluation/slots.h"

static double shock_result(const Shock *shock, double value) {
    switch (shock->operation) {
    case '+':
        return value + shock->amount;
    case '-':
        return value - shock->amount;
    case '*':
        return value * shock->amount;
    case '/':
        return value / shock->amount;
    default:
        return shock->amount;
    }
}

void shock_apply(Arena *arena, const System *system, const Shock *shock, double *values) {
    const Instance *instance = system->instance;
    const char *place = shock->target.place;
    Ints slots = target_slots(arena, instance, &shock->target);
    const Statement *symbol = slot_statement(instance, slots.items[0]);
    if (symbol->kind == STATEMENT_INPUT)
        fail(STATUS_BAD_INPUT, "%s: %s is an input to calibration; set it with sam-calibrate --parameters", place,
             symbol->name);
    bool reaches_equation = false;
    for (int i = 0; i < slots.count; i++) {
        int slot = slots.items[i];
        if (system->is_free[slot])
            fail(STATUS_BAD_INPUT,
                 "%s: cannot shock %s, which is free under this closure; fix it and free another variable, or shock "
                 "what determines it",
                 place, slot_name(arena, instance, slot));
        double value = values[slot] = shock_result(shock, values[slot]);
        bool has_sign = symbol->kind == STATEMENT_VARIABLE && instance->base.items[slot] > 0;
        if (!isfinite(value) || (has_sign && symbol->measure == MEASURE_PRICE && value <= 0) ||
            (has_sign && symbol->measure == MEASURE_QUANTITY && value < 0))
            fail(STATUS_BAD_INPUT, "%s: '%s' makes %s %g, which it cannot be; correct the amount", place, shock->text,
                 slot_name(arena, instance, slot), value);
        reaches_equation |= system->in_equation[slot];
    }
    if (!reaches_equation)
        fail(STATUS_BAD_INPUT,
             "%s: %s is in no equation for this SAM and closure, so the shock would do nothing; see sam-model %s "
             "--list equations",
             place, shock->target.text, instance->model->name);
}
