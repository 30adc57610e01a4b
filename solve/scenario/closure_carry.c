/* Evaluates the `next` rules of a model, and of the closure options chosen, at one year's solution. */
#include "solve/scenario/closure_carry.h"

#include <math.h>

#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/lexer.h"

/* Options that differ only in their arguments count as one. */
static int first_of_name(const Model *model, const Statement *option) {
    const Statement *first = model->statements.items;
    while (first->kind != STATEMENT_CLOSURE || !text_equal(first->name, option->name) ||
           !text_equal(first->option, option->option))
        first++;
    return (int)(first - model->statements.items);
}

static bool **chosen_options(Arena *arena, const System *system) {
    const Instance *instance = system->instance;
    bool **chosen = NEW(arena, bool *, instance->model->statements.count);
    for (int i = 0; i < system->choices.count; i++) {
        Choice choice = system->choices.items[i];
        int option = first_of_name(instance->model, choice.option);
        if (!chosen[option])
            chosen[option] = NEW(arena, bool, instance->sam->accounts.count);
        chosen[option][choice.member < 0 ? 0 : choice.member] = true;
    }
    return chosen;
}

/* Each rule sets its elements together, in the frame's values, where the rules after it see them. */
static void apply_rules(Arena *arena, Frame frame, const Statement *statement, double *values, Carries *carries) {
    for (int i = 0; i < statement->actions.count; i++) {
        const Action *rule = &statement->actions.items[i];
        int first = carries->count;
        for (Walk each = {.domain = &rule->domain}; rule->kind == ACTION_NEXT && walk(&frame, &each);) {
            int slot = reference_slot(&frame, rule->target);
            if (slot < 0)
                continue;
            double value = evaluate(&frame, rule->value).value;
            if (!isfinite(value))
                place_fail(statement->place, STATUS_INVALID,
                           CODE("not-finite") "next year's %s is not a finite number" ADVICE
                                              "; guard the rule against a division by zero",
                           slot_name(arena, frame.instance, slot));
            PUSH(arena, *carries, (Carry){.slot = slot, .value = value});
        }
        for (int k = first; k < carries->count; k++)
            values[carries->items[k].slot] = carries->items[k].value;
        frame.year_end->series.count = 0;
    }
}

Carries system_carries(Arena *arena, const System *system, SolvedYear solved) {
    const Instance *instance = system->instance;
    Arena *scratch = arena_new(arena);
    YearEnd year_end = {
        .arena = scratch, .year = solved.year, .baseline = solved.baseline, .chosen = chosen_options(scratch, system)};
    Carries carries = {0};
    double *values = COPY(scratch, solved.values, instance->base.count);
    Frame frame = frame_on(instance, values);
    frame.year_end = &year_end;
    for (int s = 0; s < instance->model->statements.count; s++)
        if (instance->model->statements.items[s].kind == STATEMENT_NEXT)
            apply_rules(arena, frame, &instance->model->statements.items[s], values, &carries);
    for (int i = 0; i < system->choices.count; i++) {
        frame = choice_frame(scratch, instance, system->choices.items[i]);
        frame.values = values;
        frame.year_end = &year_end;
        apply_rules(arena, frame, system->choices.items[i].option, values, &carries);
    }
    arena_free(scratch);
    return carries;
}
