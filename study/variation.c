/* Works out once what every solve shares, and then only what rests on the amounts. */
#include "study/variation.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/slots.h"
#include "solve/studies/changes.h"
#include "solve/studies/nearby.h"
#include "study/solve.h"

struct Variation {
    const Instance *instance;
    Scenario scenario; /* its uncertainties are the changes */
    bool *is_input;    /* by change; the others are shocks */
    VECTOR(Target) results;
    Ints slots;
    Texts elements;
    Recalibration recalibration;
    Neighbourhood near; /* without years */
    NearbySolver solver;
    const Outcome *baseline; /* over years, else NULL */
    int year;                /* counted from the first */
};

static Scenario chosen_scenario(Arena *arena, Scenarios scenarios, const char *name) {
    Texts names = {0};
    for (int s = 0; s < scenarios.count; s++)
        PUSH(arena, names, scenarios.items[s].name);
    if (!name && !names.count)
        return scenario_among(scenarios, "base");
    int chosen = name ? text_position(names.items, names.count, name) : 0;
    if (chosen < 0 || (!name && names.count > 1))
        fail(STATUS_BAD_INPUT, CODE("unknown-scenario") "%s%s" ADVICE "; name one of %s",
             name ? "there is no scenario " : "only one scenario can be varied", name ? name : "",
             text_list(arena, names.items, names.count, names.count));
    return scenarios.items[chosen];
}

/* Returns the names of the inputs among them. */
static Texts read_changes(Arena *arena, Variation *variation, Texts changes) {
    const Instance *instance = variation->instance;
    Texts inputs = {0};
    variation->is_input = NEW(arena, bool, changes.count);
    for (int i = 0; i < changes.count; i++) {
        const char *text = changes.items[i];
        Shock change =
            shock_parse(arena, strchr(text, '=') ? text : text_format(arena, "%s = x", text), "change", true);
        variation->is_input[i] = change_is_to_input(arena, instance, &change);
        if (variation->is_input[i])
            PUSH(arena, inputs, change.target.name);
        else
            timing_check(change.timing, variation->scenario.years, change.target.place, change.text);
        PUSH(arena, variation->scenario.uncertainties, (Uncertainty){.change = change});
    }
    return inputs;
}

static Ints result_slots(Arena *arena, const Variation *variation, const Instance *instance) {
    Ints all = {0};
    for (int i = 0; i < variation->results.count; i++) {
        Ints slots = target_slots(arena, instance, &variation->results.items[i]);
        for (int k = 0; k < slots.count; k++)
            PUSH(arena, all, slots.items[k]);
    }
    return all;
}

static int year_position(Years years, int year) {
    if (year == NO_YEAR)
        return years.count - 1;
    if (year < years.first || year >= years.first + years.count)
        fail(STATUS_BAD_INPUT, CODE("unknown-year") "the study has no year %d" ADVICE "; change " SETTING("year"),
             year);
    return year - years.first;
}

/* Returns the first outcome, which over years is the baseline's. */
static const Outcome *solve_as_it_stands(Study *study, Scenario *scenario) {
    study_solve(study, (Scenarios){.items = scenario, .count = 1, .capacity = 1, .baseline = scenario->baseline},
                (RunSettings){.jobs = 1, .shard = 1, .shards = 1});
    Outcomes outcomes = study->results->outcomes;
    for (int s = 0; s < outcomes.count; s++)
        if (outcomes.items[s].failure)
            fail(STATUS_INVALID, "%s was not solved: %s" CODE("not-solved"), outcomes.items[s].name,
                 outcomes.items[s].failure);
    results_announce(study->arena, study->results);
    return outcomes.items;
}

Variation *variation_new(Study *study, Scenarios scenarios, VariationChoice choice) {
    Arena *arena = study->arena;
    Variation *variation = NEW(arena, Variation, 1);
    const Instance *instance = variation->instance = study->calibrated;
    Scenario *scenario = &variation->scenario;
    *scenario = chosen_scenario(arena, scenarios, choice.scenario);
    scenario->design = DESIGN_NONE;
    scenario->uncertainties.count = scenario->groups.count = 0;
    variation->year = year_position(scenario->years, choice.year);
    variation->recalibration = recalibration_new(arena, instance, read_changes(arena, variation, choice.changes));
    for (int i = 0; i < choice.results.count; i++)
        PUSH(arena, variation->results, target_parse(arena, choice.results.items[i], "result"));
    variation->slots = result_slots(arena, variation, instance);
    for (int k = 0; k < variation->slots.count; k++)
        PUSH(arena, variation->elements, slot_name(arena, instance, variation->slots.items[k]));
    const Outcome *first = solve_as_it_stands(study, scenario);
    if (scenario->baseline)
        variation->baseline = first;
    else
        variation->near = neighbourhood_new(arena, &variation->recalibration, scenario->closure, first->values);
    variation->solver.arena = arena;
    return variation;
}

Texts variation_elements(const Variation *variation) {
    return variation->elements;
}

static Changed with_amounts(Arena *arena, const Variation *variation, const double *amounts) {
    Changed changed = changed_new(arena, variation->instance, &variation->scenario);
    for (int i = 0; i < variation->scenario.uncertainties.count; i++) {
        Shock change = variation->scenario.uncertainties.items[i].change;
        change.amount = amounts[i];
        if (isnan(change.amount) || (isinf(change.amount) && !variation->is_input[i]))
            fail(STATUS_BAD_INPUT, CODE("not-a-number") "the amount for '%s' is no finite number" ADVICE "; give one",
                 change.text);
        changed_add(arena, &changed, change, variation->is_input[i]);
    }
    return changed;
}

/* An input can decide which elements there are, as an elasticity of 0 may. */
static Ints slots_in(Arena *arena, const Variation *variation, const Instance *instance) {
    if (recalibration_kept_slots(&variation->recalibration, instance))
        return variation->slots;
    Ints slots = result_slots(arena, variation, instance);
    bool are_the_same = slots.count == variation->slots.count;
    for (int k = 0; are_the_same && k < slots.count; k++)
        are_the_same = text_equal(slot_name(arena, instance, slots.items[k]), variation->elements.items[k]);
    if (!are_the_same)
        fail(STATUS_INVALID, CODE("elements-changed") "with these amounts the results have other elements" ADVICE
                                                      "; name only elements that always exist");
    return slots;
}

void variation_solve(Arena *scratch, Variation *variation, const double *amounts, double *figures) {
    Changed changed = with_amounts(scratch, variation, amounts);
    const Instance *instance = changed_instance(scratch, &changed, &variation->recalibration);
    Ints slots = slots_in(scratch, variation, instance);
    const double *base = instance->base.items, *solution;
    if (variation->baseline) {
        Outcome baseline = *variation->baseline;
        Outcome outcome =
            changed_solve_years(scratch, &changed.scenario, instance, instance != variation->instance, &baseline);
        base = baseline.years.items[variation->year];
        solution = outcome.years.items[variation->year];
    } else {
        solution = solve_nearby(scratch, &variation->near, &variation->solver, instance, changed.scenario.shocks);
    }
    double *bases = figures, *values = bases + slots.count, *percents = values + slots.count;
    for (int k = 0; k < slots.count; k++) {
        bases[k] = base[slots.items[k]];
        values[k] = solution[slots.items[k]];
        percents[k] = bases[k] != 0 ? 100 * (values[k] - bases[k]) / bases[k] : NAN;
    }
}
