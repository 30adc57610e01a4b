/* Finds the closure options that stop an output or a price at zero, and takes them where one is about to get there. */
#include "solve/scenario/stops.h"

#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"

/* As a share of the base. A stop that is taken and not needed changes no result. */
static const double NEAR_ZERO = 0.1;

int stopped_slot(Frame *frame, const Statement *statement, const Node *relation) {
    if (statement->kind != STATEMENT_CLOSURE || !statement->domain.arity || statement->arguments.count ||
        relation->kind != NODE_COMPLEMENTS)
        return -1;
    const Node *bound = relation->parts.items[0], *left = bound->parts.items[0], *right = bound->parts.items[1];
    if (bound->kind != NODE_AT_LEAST || left->kind != NODE_SYMBOL)
        return -1;
    const Statement *variable = &frame->instance->model->statements.items[left->reference];
    if (variable->kind != STATEMENT_VARIABLE)
        return -1;
    if (variable->measure == MEASURE_QUANTITY)
        return right->kind == NODE_NUMBER && right->number == 0 ? reference_slot(frame, left) : -1;
    if (variable->measure != MEASURE_PRICE || sam_role(frame->instance->sam, frame->indices[0]) != ROLE_COMMODITY)
        return -1;
    bool is_support = evaluate_base(frame, right) >= NEAR_ZERO * evaluate_base(frame, left); /* a policy, and no stop */
    return is_support ? -1 : reference_slot(frame, left);
}

bool stops_a_price(const Instance *instance, int slot) {
    return slot_statement(instance, slot)->measure == MEASURE_PRICE;
}

Stops stops_of(Arena *arena, const Instance *instance) {
    Stops stops = {0};
    Frame frame = frame_on(instance, NULL);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *option = &instance->model->statements.items[s];
        for (int i = 0; i < option->actions.count; i++) {
            const Action *action = &option->actions.items[i];
            if (action->kind != ACTION_HOLD || action->domain.arity || option->arguments.count)
                continue;
            for (Walk each = {&option->domain}; walk(&frame, &each);) {
                int slot = stopped_slot(&frame, option, action->target);
                if (slot >= 0 && instance->base.items[slot] > 0)
                    PUSH(arena, stops, (Stop){.choice = {.option = option, .member = frame.indices[0]}, .slot = slot});
            }
        }
    }
    return stops;
}

static bool is_open(const System *system, Stop stop) {
    for (int i = 0; i < system->choices.count; i++) {
        Choice made = system->choices.items[i];
        if (made.member == stop.choice.member && text_equal(made.option->name, stop.choice.option->name) &&
            (!made.by_default || made.option->actions.count))
            return false;
    }
    return system->is_free[stop.slot];
}

Stops open_stops(Arena *arena, const System *system) {
    Stops all = stops_of(arena, system->instance), open = {0};
    for (int i = 0; i < all.count; i++)
        if (is_open(system, all.items[i]))
            PUSH(arena, open, all.items[i]);
    return open;
}

const System *system_with_stops(Arena *arena, const System *system, const double *values) {
    Stops open = open_stops(arena, system);
    Choices added = {0};
    for (int i = 0; i < open.count; i++)
        if (values[open.items[i].slot] < NEAR_ZERO * system->instance->base.items[open.items[i].slot])
            PUSH(arena, added, open.items[i].choice);
    if (!added.count)
        return NULL;
    const System *wider = system_with(arena, system, added);
    return wider->free_count == wider->equations.count ? wider : NULL;
}
