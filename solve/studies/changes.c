/* Puts each amount among the inputs or the shocks. */
#include "solve/studies/changes.h"

#include <string.h>

#include "solve/scenario/shock.h"
#include "solve/studies/years.h"

bool change_is_to_input(Arena *arena, const Instance *instance, const Shock *change) {
    if (target_group(instance->model, &change->target) ||
        symbol_can_move(slot_statement(instance, target_slots(arena, instance, &change->target).items[0])))
        return false;
    if (!strchr("=*", change->operation) || change->expression || change->timing.kind)
        fail(STATUS_BAD_INPUT,
             CODE("bad-draw")
                 PLACE("%s") ": an input is varied with = or *=, and then x alone, as in armington *= x" ADVICE
                             "; rewrite '%s'",
             change->target.place, change->text);
    return true;
}

Changed changed_new(Arena *arena, const Instance *instance, const Scenario *scenario) {
    Changed changed = {.scenario = *scenario};
    changed.scenario.shocks.items = COPY(arena, scenario->shocks.items, scenario->shocks.count);
    changed.scenario.shocks.capacity = scenario->shocks.count;
    for (int i = 0; i < instance->inputs.count; i++)
        PUSH(arena, changed.inputs, instance->inputs.items[i]);
    return changed;
}

void changed_add(Arena *arena, Changed *changed, Shock change, bool is_to_input) {
    Assignment assignment = {.key = change.target.name,
                             .depth = change.target.depth,
                             .value = change.amount,
                             .multiplies = change.operation == '*',
                             .place = change.target.place};
    memcpy(assignment.selectors, change.target.selectors, sizeof assignment.selectors);
    if (is_to_input)
        PUSH(arena, changed->inputs, assignment);
    else
        PUSH(arena, changed->scenario.shocks, change);
}

const Instance *changed_instance(Arena *arena, const Changed *changed, const Recalibration *recalibration) {
    const Instance *first = recalibration->instance;
    return changed->inputs.count > first->inputs.count ? recalibrate(arena, recalibration, changed->inputs) : first;
}

Outcome changed_solve_years(Arena *arena, const Scenario *scenario, const Instance *instance, bool has_other_inputs,
                            Outcome *baseline) {
    if (has_other_inputs)
        *baseline = solve_years(arena, instance, scenario->baseline, NULL);
    if (baseline->failure)
        fail(STATUS_INVALID, "its baseline fails %s" CODE("not-solved"), baseline->failure);
    Outcome outcome = solve_years(arena, instance, scenario, baseline);
    if (outcome.failure || outcome.unsound)
        fail(STATUS_INVALID, "%s", outcome.failure ? outcome.failure : outcome.unsound);
    return outcome;
}
