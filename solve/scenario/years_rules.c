/* Finds which symbols a model's `next` and `hold` rules read, and keeps idle limits in step with a baseline. */
#include "solve/scenario/years_rules.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/slots.h"

static bool reads(const Node *node, int symbol) {
    if (!node || node->kind == NODE_BASE)
        return false;
    bool found = (node->kind == NODE_SYMBOL && node->reference == symbol) || reads(node->domain.condition, symbol);
    for (int i = 0; !found && i < node->parts.count; i++)
        found = reads(node->parts.items[i], symbol);
    return found;
}

bool rules_read(const Model *model, const Statement *symbol) {
    int number = (int)(symbol - model->statements.items);
    for (int s = 0; s < model->statements.count; s++)
        for (int i = 0; i < model->statements.items[s].actions.count; i++) {
            const Action *rule = &model->statements.items[s].actions.items[i];
            if (rule->kind != ACTION_NEXT)
                continue;
            if (reads(rule->value, number) || reads(rule->domain.condition, number))
                return true;
            if (rule->target->reference == number)
                return false;
        }
    return false;
}

bool value_can_be(const Instance *instance, int slot, double value) {
    const Statement *symbol = slot_statement(instance, slot);
    if (!isfinite(value) || symbol->kind != STATEMENT_VARIABLE || instance->base.items[slot] <= 0)
        return isfinite(value);
    if (symbol->measure == MEASURE_PRICE)
        return value > 0;
    return symbol->measure != MEASURE_QUANTITY || value >= 0;
}

static bool is_held(const Model *model, int symbol) {
    for (int s = 0; s < model->statements.count; s++)
        for (int i = 0; i < model->statements.items[s].actions.count; i++) {
            const Action *action = &model->statements.items[s].actions.items[i];
            if (action->kind == ACTION_HOLD && reads(action->target, symbol))
                return true;
        }
    return false;
}

Ints idle_limits(Arena *arena, const System *system) {
    const Instance *instance = system->instance;
    Ints limits = {0};
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *variable = &instance->model->statements.items[s];
        if (variable->kind != STATEMENT_VARIABLE || !variable->body || !is_held(instance->model, s))
            continue;
        const Symbol *symbol = &instance->symbols[s];
        for (int slot = symbol->first_slot; slot < symbol->first_slot + symbol->extent->count; slot++)
            if (!system->is_free[slot] && !system->in_equation[slot])
                PUSH(arena, limits, slot);
    }
    return limits;
}

void refit_limits(const Instance *instance, Ints limits, double *values) {
    Frame frame = frame_on(instance, values);
    for (int i = 0; i < limits.count; i++) {
        const Statement *variable = slot_statement(instance, limits.items[i]);
        memcpy(frame.indices, slot_accounts(instance, limits.items[i]), (size_t)variable->domain.arity * sizeof(int));
        values[limits.items[i]] = evaluate(&frame, variable->body).value;
    }
}
