/* Changes the values that a shock names, and refuses those that the closure leaves free. */
#include "solve/scenario/shock.h"

#include <math.h>

#include "calibrate/evaluation/amount.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/remarks.h"
#include "solve/scenario/years_rules.h"

const Statement *target_group(const Model *model, const Target *target) {
    for (int s = 0; s < model->statements.count && !model_symbol(model, target->name); s++) {
        const Statement *group = &model->statements.items[s];
        if (group->kind == STATEMENT_GROUP && text_equal(group->name, target->name))
            return group;
    }
    return NULL;
}

/* Marks the statements of a group's members, and of theirs. */
static void mark_members(const Model *model, const Statement *group, const char *place, bool *marked) {
    marked[group - model->statements.items] = true;
    for (int i = 0; i < group->words.count; i++) {
        const char *name = group->words.items[i];
        const Statement *inner = target_group(model, &(Target){.name = name}), *symbol = model_symbol(model, name);
        if (inner && !marked[inner - model->statements.items])
            mark_members(model, inner, place, marked);
        if (inner)
            continue;
        if (!symbol || !symbol_can_move(symbol))
            fail(STATUS_BAD_INPUT,
                 CODE("model-misuse")
                     PLACE("%s") ": the group %s names %s, which is no parameter or variable of %s" ADVICE
                                 "; replace the group in the model",
                 place, group->name, name, model->name);
        marked[symbol - model->statements.items] = true;
    }
}

/* A head count is in no equation, but a survey reads it from the results. */
static bool matters(const System *system, int slot) {
    const Instance *instance = system->instance;
    return system->in_equation[slot] || has_tag(instance->model, slot_statement(instance, slot), TAG_HEAD_COUNT);
}

/* Those of the members' elements that the closure fixes and that no rule carries. */
static Ints group_slots(Arena *arena, const System *system, const Shock *shock, ShockYear when) {
    const Instance *instance = system->instance;
    const Target *target = &shock->target;
    if (target->depth || (shock->operation != '*' && shock->operation != '/'))
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": %s is a group of unlike things, so it can only be scaled whole" ADVICE
                                           "; write %s *= and a factor, or shock its members",
             target->place, target->name, target->name);
    bool *members = NEW(arena, bool, instance->model->statements.count);
    mark_members(instance->model, target_group(instance->model, target), target->place, members);
    Ints slots = {0};
    for (int slot = 0; slot < instance->base.count; slot++)
        if (members[instance->owner.items[slot]] && !system->is_free[slot] && matters(system, slot) &&
            !(when.carried && when.carried[slot]))
            PUSH(arena, slots, slot);
    return slots;
}

static Ints symbol_slots(Arena *arena, const System *system, const Shock *shock, ShockYear when) {
    const Instance *instance = system->instance;
    const char *place = shock->target.place;
    Ints slots = target_slots(arena, instance, &shock->target);
    const Statement *symbol = slot_statement(instance, slots.items[0]);
    if (!symbol_can_move(symbol))
        fail(STATUS_BAD_INPUT,
             CODE("cannot-shock") PLACE("%s") ": %s is an input to calibration" ADVICE
                                              "; set it with " OF_COMMAND("sam-calibrate") SETTING("parameters"),
             place, symbol->name);
    bool has_effect = when.years.count && rules_read(instance->model, symbol);
    for (int i = 0; i < slots.count; i++) {
        if (system->is_free[slots.items[i]])
            fail(STATUS_BAD_INPUT,
                 CODE("cannot-shock") PLACE("%s") ": cannot shock %s, which is free under this closure" ADVICE
                                                  "; fix it and free another variable, or shock what determines it",
                 place, slot_name(arena, instance, slots.items[i]));
        has_effect = has_effect || matters(system, slots.items[i]);
    }
    if (!has_effect)
        fail(STATUS_BAD_INPUT,
             CODE("shock-does-nothing")
                 PLACE("%s") ": %s is in no equation for this SAM and closure, so the shock would do nothing" ADVICE
                             "; see sam-model %s " SETTING_WITH("list", "equations"),
             place, shock->target.text, instance->model->name);
    return slots;
}

static double operate(char operation, double value, double amount) {
    switch (operation) {
    case '+':
        return value + amount;
    case '-':
        return value - amount;
    case '*':
        return value * amount;
    case '/':
        return value / amount;
    default:
        return amount;
    }
}

/* Makes a share of the change. An expression is worked out for every element before any of them changes. */
static void change_values(Arena *arena, const Instance *instance, const Shock *shock, Ints slots, double share,
                          double *values) {
    const double *amounts = NULL;
    if (shock->expression) {
        Amount amount = {.text = shock->has_x ? expression_with_x(arena, shock->expression, shock->amount)
                                              : shock->expression,
                         .place = shock->target.place,
                         .selectors = shock->target.selectors,
                         .depth = shock->target.depth};
        amounts = amount_values(arena, instance, amount, slots, values);
    }
    for (int i = 0; i < slots.count; i++) {
        double *value = &values[slots.items[i]];
        double whole = operate(shock->operation, *value, amounts ? amounts[i] : shock->amount);
        *value = share == 1 ? whole : *value + share * (whole - *value);
    }
}

/* A group's members have unlike indices, so an expression is worked out for one symbol at a time. */
static void change_each_symbol(Arena *arena, const Instance *instance, const Shock *shock, Ints slots, double share,
                               double *values) {
    const int *owners = instance->owner.items;
    for (int first = 0, end = 0; first < slots.count; first = end) {
        while (end < slots.count && owners[slots.items[end]] == owners[slots.items[first]])
            end++;
        change_values(arena, instance, shock, (Ints){.items = slots.items + first, .count = end - first}, share,
                      values);
    }
}

/* A share of the shock, with its amount of that year. */
static void make_once(Arena *arena, const Instance *instance, Shock shock, ShockYear when, Ints slots, double share,
                      double *values) {
    if (shock.by_year)
        shock.amount = shock.by_year[when.year - when.years.first];
    if (share > 0 && !isnan(shock.amount))
        change_each_symbol(arena, instance, &shock, slots, share, values);
}

/* Whether the shock was made in the year before too. */
static bool began_earlier(const Shock *shock, ShockYear when) {
    return when.year > when.years.first && timing_strength(shock->timing, when.years, when.year - 1) > 0;
}

void shock_apply_in(Arena *arena, const System *system, const Shock *shock, ShockYear when, double *values) {
    const Instance *instance = system->instance;
    Ints slots = target_group(instance->model, &shock->target) ? group_slots(arena, system, shock, when)
                                                               : symbol_slots(arena, system, shock, when);
    double strength = timing_strength(shock->timing, when.years, when.year);
    if (shock->timing.kind != TIMING_REPEATED)
        make_once(arena, instance, *shock, when, slots, strength, values);
    for (int times = (int)strength; shock->timing.kind == TIMING_REPEATED && times > 0; times--) {
        ShockYear then = when;
        then.year = when.year - times + 1;
        make_once(arena, instance, *shock, then, slots, 1, values);
    }
    for (int i = 0; i < slots.count; i++)
        if (!value_can_be(instance, slots.items[i], values[slots.items[i]]))
            fail(began_earlier(shock, when) ? STATUS_INVALID : STATUS_BAD_INPUT,
                 CODE("out-of-range") PLACE("%s") ": '%s' makes %s %g, which it cannot be" ADVICE
                                                  "; correct the amount",
                 shock->target.place, shock->text, slot_name(arena, instance, slots.items[i]), values[slots.items[i]]);
}

void shock_apply(Arena *arena, const System *system, const Shock *shock, double *values) {
    timing_check(shock->timing, (Years){0}, shock->target.place, shock->text);
    shock_apply_in(arena, system, shock, (ShockYear){0}, values);
}

Texts shocks_described(Arena *arena, const Model *model, Shocks shocks) {
    Texts lines = {0};
    for (int i = 0; i < shocks.count; i++) {
        const Shock *shock = &shocks.items[i];
        if (i && shock->has_x && text_equal(shock->text, shock[-1].text))
            continue; /* another line of the same table */
        const Statement *group = target_group(model, &shock->target);
        const Statement *subject = group ? group : model_symbol(model, shock->target.name);
        PUSH(arena, lines, text_format(arena, "%s (%s)", shock->text, subject ? subject->description : ""));
    }
    return lines;
}
