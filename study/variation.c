/* Works out once what every solve shares, and then only what rests on the amounts. */
#include "study/variation.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/slots.h"
#include "solve/scenario/shock.h"
#include "solve/studies/nearby.h"
#include "solve/studies/years.h"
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
        fail(STATUS_BAD_INPUT, CODE("no-such-scenario") "%s%s" ADVICE "; name one of %s",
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
        variation->is_input[i] =
            !target_group(instance->model, &change.target) &&
            !symbol_can_move(slot_statement(instance, target_slots(arena, instance, &change.target).items[0]));
        bool is_plain = strchr("=*", change.operation) && !change.expression && !change.timing.kind;
        if (variation->is_input[i] && !is_plain)
            fail(STATUS_BAD_INPUT,
                 CODE("bad-draw") "an input is varied with = or *=, and then x alone" ADVICE "; rewrite '%s'", text);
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
        fail(STATUS_BAD_INPUT, CODE("no-such-year") "the study has no year %d" ADVICE "; change " SETTING("year"),
             year);
    return year - years.first;
}

static void refuse_failure(const Outcome *outcome) {
    if (outcome->failure)
        fail(STATUS_INVALID, "%s was not solved: %s" CODE("not-solved"), outcome->name, outcome->failure);
}

/* The scenario without the changes may have no shock, and is then rightly the base. */
static const Outcome *solve_as_it_stands(Study *study, Scenario *scenario) {
    study_solve(study, (Scenarios){.items = scenario, .count = 1, .capacity = 1, .baseline = scenario->baseline},
                (RunSettings){.jobs = 1, .shard = 1, .shards = 1});
    Outcomes outcomes = study->results->outcomes;
    for (int s = 0; s < outcomes.count; s++)
        refuse_failure(&outcomes.items[s]);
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

/* Adds the shocks to the scenario, and returns the instance that has the inputs. */
static const Instance *apply_amounts(Arena *arena, const Variation *variation, const double *amounts,
                                     Scenario *scenario) {
    Inputs first = variation->instance->inputs;
    Inputs inputs = {.items = COPY(arena, first.items, first.count), .count = first.count, .capacity = first.count};
    scenario->shocks.items = COPY(arena, scenario->shocks.items, scenario->shocks.count);
    scenario->shocks.capacity = scenario->shocks.count;
    for (int i = 0; i < scenario->uncertainties.count; i++) {
        Shock change = scenario->uncertainties.items[i].change;
        change.amount = amounts[i];
        if (isnan(change.amount) || (isinf(change.amount) && !variation->is_input[i]))
            fail(STATUS_BAD_INPUT, CODE("not-a-number") "the amount for '%s' is no finite number" ADVICE "; give one",
                 change.text);
        if (!variation->is_input[i]) {
            PUSH(arena, scenario->shocks, change);
            continue;
        }
        Target target = change.target;
        PUSH(arena, inputs,
             (Assignment){.key = target.name,
                          .depth = target.depth,
                          .value = amounts[i],
                          .multiplies = change.operation == '*',
                          .place = target.place});
        memcpy(inputs.items[inputs.count - 1].selectors, target.selectors, sizeof target.selectors);
    }
    return inputs.count > first.count ? recalibrate(arena, &variation->recalibration, inputs) : variation->instance;
}

/* By slot. */
typedef struct {
    const double *base, *values;
} Solution;

static Solution solve_over_years(Arena *arena, const Variation *variation, const Instance *instance,
                                 const Scenario *scenario) {
    Outcome baseline =
        instance == variation->instance ? *variation->baseline : solve_years(arena, instance, scenario->baseline, NULL);
    refuse_failure(&baseline);
    Outcome outcome = solve_years(arena, instance, scenario, &baseline);
    refuse_failure(&outcome);
    if (outcome.unsound)
        fail(STATUS_INVALID, "%s", outcome.unsound);
    return (Solution){.base = baseline.years.items[variation->year], .values = outcome.years.items[variation->year]};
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
    Scenario scenario = variation->scenario;
    const Instance *instance = apply_amounts(scratch, variation, amounts, &scenario);
    Ints slots = slots_in(scratch, variation, instance);
    Solution solution = {.base = instance->base.items};
    if (variation->baseline)
        solution = solve_over_years(scratch, variation, instance, &scenario);
    else
        solution.values = solve_nearby(scratch, &variation->near, &variation->solver, instance, scenario.shocks);
    double *bases = figures, *values = bases + slots.count, *percents = values + slots.count;
    for (int k = 0; k < slots.count; k++) {
        bases[k] = solution.base[slots.items[k]];
        values[k] = solution.values[slots.items[k]];
        percents[k] = bases[k] != 0 ? 100 * (values[k] - bases[k]) / bases[k] : NAN;
    }
}
