/* Reads the scenarios from their YAML, with their years, baseline, shocks, sweeps and sensitivity studies. */
#include "solve/scenario/scenario.h"

#include <math.h>

#include "solve/scenario/shock_table.h"

enum { MOST_DRAWS = 1000000 };
static const double DEFAULT_DISCOUNT = 0.05;

const char *const design_names[] = {"none", "stroud", "monte-carlo", "latin-hypercube", "sweep"};

static const Yaml *needed(const Yaml *map, const char *key, const char *what) {
    const Yaml *value = yaml_get(map, key);
    if (!value)
        yaml_fail(map, CODE("missing-key") "%s has no %s" ADVICE "; add it", what, key);
    return value;
}

static int whole_number(const Yaml *map, const char *key, int fallback, int least, int most) {
    const Yaml *node = yaml_get(map, key);
    double value = node ? yaml_number(node, key) : fallback;
    if (node && (value < least || value > most || value != floor(value)))
        yaml_fail(node, CODE("wrong-kind-of-value") "%s must be a whole number from %d to %d", key, least, most);
    return (int)value;
}

static Shock read_shock(Arena *arena, const Yaml *node, bool drawn) {
    return shock_parse(arena, yaml_text(node, "a shock"), yaml_place(arena, node), drawn);
}

static void check_timing(const Shock *shock, Years years) {
    timing_check(shock->timing, years, shock->target.place, shock->text);
}

void scenario_add_shock(Arena *arena, Scenario *scenario, Shock shock) {
    check_timing(&shock, scenario->years);
    shock.group = scenario->groups.count - 1;
    PUSH(arena, scenario->shocks, shock);
}

static bool is_table_entry(const Yaml *node) {
    return node->kind == YAML_MAP && yaml_get(node, "table");
}

static void read_shocks(Arena *arena, Scenario *scenario, const Yaml *node) {
    const Yaml *list = yaml_list(arena, node, "shocks");
    for (int i = 0; i < list->count; i++) {
        if (!is_table_entry(list->items[i])) {
            scenario_add_shock(arena, scenario, read_shock(arena, list->items[i], false));
            continue;
        }
        Shocks shocks = shock_table_read(arena, list->items[i], scenario->years);
        for (int k = 0; k < shocks.count; k++)
            scenario_add_shock(arena, scenario, shocks.items[k]);
    }
}

static void read_groups(Arena *arena, Scenario *scenario, const Yaml *groups) {
    if (is_table_entry(groups) && (scenario->years.count || yaml_get(groups, "change")))
        yaml_fail(groups, CODE("wrong-kind-of-value") "a table is one item of the list of shocks" ADVICE
                                                      "; write shocks: [{table: ...}]");
    if (scenario->years.count)
        yaml_fail(groups, CODE("cannot-decompose") "a change cannot be decomposed over years" ADVICE
                                                   "; list the shocks without groups, or give each group a scenario");
    for (int g = 0; g < groups->count; g++) {
        PUSH(arena, scenario->groups, groups->keys[g]->text);
        read_shocks(arena, scenario, groups->items[g]);
    }
}

static bool has_spread(Distribution distribution, const double *shape) {
    switch (distribution) {
    case UNIFORM:
        return shape[0] < shape[1];
    case TRIANGULAR:
        return shape[0] <= shape[1] && shape[1] <= shape[2] && shape[0] < shape[2];
    case NORMAL:
        return shape[1] > 0;
    default:
        return shape[0] > 0 && shape[1] > 0;
    }
}

static Uncertainty read_uncertainty(Arena *arena, const Yaml *node) {
    static const char *const names[] = {"uniform", "triangular", "normal", "lognormal"};
    static const char *const forms[] = {"[low, high]", "[low, most likely, high]", "[mean, standard deviation]",
                                        "[median, standard deviation of the logarithm]"};
    yaml_map_of(arena, node, "an entry of vary", "change, uniform, triangular, normal, lognormal, each");
    Uncertainty entry = {.change = read_shock(arena, needed(node, "change", "this entry"), true)};
    entry.each = yaml_get(node, "each") && yaml_boolean(yaml_get(node, "each"), "each");
    int found = 0;
    for (int d = 0; d < COUNT_OF(names); d++) {
        const Yaml *shape = yaml_get(node, names[d]);
        if (!shape)
            continue;
        found++;
        entry.distribution = (Distribution)d;
        bool valid = shape->kind == YAML_LIST && shape->count == (d == TRIANGULAR ? 3 : 2);
        for (int k = 0; valid && k < shape->count; k++)
            entry.shape[k] = yaml_number(shape->items[k], names[d]);
        if (!valid || !has_spread(entry.distribution, entry.shape))
            yaml_fail(shape, CODE("bad-draw") "%s takes %s, with some spread" ADVICE "; give numbers that let it vary",
                      names[d], forms[d]);
    }
    if (found != 1)
        yaml_fail(node, CODE("bad-draw") "give one distribution: uniform, triangular, normal or lognormal");
    return entry;
}

static void read_sensitivity(Arena *arena, Scenario *scenario, const Yaml *node) {
    yaml_map_of(arena, node, "sensitivity", "method, draws, seed, vary, all_tables");
    const Yaml *method = yaml_get(node, "method"), *keep = yaml_get(node, "all_tables");
    int design =
        method ? text_position(design_names, DESIGN_SWEEP, yaml_text(method, "method")) : DESIGN_LATIN_HYPERCUBE;
    if (design <= DESIGN_NONE)
        yaml_fail(method, CODE("unknown-choice") "the method must be stroud, monte-carlo or latin-hypercube");
    if (design == DESIGN_STROUD && yaml_get(node, "draws"))
        yaml_fail(yaml_get(node, "draws"), CODE("bad-draw") "stroud takes two draws for each thing varied" ADVICE
                                                            "; remove the key draws, or choose another method");
    scenario->design = (Design)design;
    scenario->draws = whole_number(node, "draws", 200, 2, MOST_DRAWS);
    scenario->seed = (uint64_t)whole_number(node, "seed", 1, 0, 2000000000);
    scenario->all_tables = keep && yaml_boolean(keep, "all_tables");
    const Yaml *list = yaml_list(arena, needed(node, "vary", "sensitivity"), "vary");
    for (int i = 0; i < list->count; i++)
        PUSH(arena, scenario->uncertainties, read_uncertainty(arena, list->items[i]));
    if (!list->count)
        yaml_fail(node, CODE("bad-draw") "vary is empty" ADVICE
                                         "; add an entry such as {change: \"armington *= x\", uniform: [0.5, 1.5]}");
}

static void read_sweep(Arena *arena, Scenario *scenario, const Yaml *node) {
    yaml_map_of(arena, node, "sweep", "change, from, to, points");
    if (scenario->design)
        yaml_fail(node, CODE("bad-draw") "a scenario takes a sweep or a sensitivity study" ADVICE "; split it in two");
    Uncertainty range = {.change = read_shock(arena, needed(node, "change", "sweep"), true), .distribution = UNIFORM};
    range.shape[0] = yaml_number(needed(node, "from", "sweep"), "from");
    range.shape[1] = yaml_number(needed(node, "to", "sweep"), "to");
    PUSH(arena, scenario->uncertainties, range);
    scenario->design = DESIGN_SWEEP;
    scenario->draws = whole_number(node, "points", 11, 2, 1000);
}

/* What a scenario and the baseline have in common. */
static void read_changes(Arena *arena, Scenario *scenario, const Yaml *node) {
    const Yaml *description = yaml_get(node, "description"), *shocks = yaml_get(node, "shocks");
    scenario->description = description ? yaml_text(description, "description") : NULL;
    scenario->place = yaml_place(arena, node);
    scenario->closure = yaml_get(node, "closure");
    scenario->source = node;
    if (scenario->closure)
        yaml_map(scenario->closure, "closure");
    if (shocks && shocks->kind == YAML_MAP)
        read_groups(arena, scenario, shocks);
    else
        read_shocks(arena, scenario, shocks);
}

Scenario scenario_among(Scenarios scenarios, const char *name) {
    Scenario scenario = {.name = name, .baseline = scenarios.baseline};
    if (scenarios.baseline)
        scenario.years = scenarios.baseline->years;
    return scenario;
}

static Scenario read_scenario(Arena *arena, Scenarios scenarios, const Yaml *node) {
    yaml_map_of(arena, node, "a scenario", "name, description, closure, shocks, sensitivity, sweep");
    Scenario scenario = scenario_among(scenarios, yaml_text(needed(node, "name", "this scenario"), "name"));
    if (scenarios.baseline && text_equal(text_lower(arena, scenario.name), BASELINE_NAME))
        yaml_fail(node,
                  CODE("name-taken") "the name %s is kept for the baseline" ADVICE
                                     "; rename this scenario, or move it under baseline:",
                  scenario.name);
    read_changes(arena, &scenario, node);
    if (yaml_get(node, "sensitivity"))
        read_sensitivity(arena, &scenario, yaml_get(node, "sensitivity"));
    if (yaml_get(node, "sweep"))
        read_sweep(arena, &scenario, yaml_get(node, "sweep"));
    for (int i = 0; i < scenario.uncertainties.count; i++)
        check_timing(&scenario.uncertainties.items[i].change, scenario.years);
    return scenario;
}

static Years read_years(Arena *arena, const Yaml *node) {
    if (node->kind != YAML_MAP)
        yaml_fail(node,
                  CODE("bad-year") "years takes a first and a last" ADVICE "; write years: {from: 2019, to: 2030}");
    yaml_map_of(arena, node, "years", "from, to, discount");
    needed(node, "from", "years");
    needed(node, "to", "years");
    Years years = {.first = whole_number(node, "from", 0, 0, LATEST_YEAR), .discount = DEFAULT_DISCOUNT};
    int latest = (int)fmin(years.first + MOST_YEARS - 1, LATEST_YEAR);
    years.count = whole_number(node, "to", 0, years.first, latest) - years.first + 1;
    const Yaml *discount = yaml_get(node, "discount");
    if (discount)
        years.discount = yaml_number(discount, "discount");
    if (years.discount < 0 || years.discount >= 1)
        yaml_fail(discount, CODE("out-of-range") "discount must be from 0 to below 1" ADVICE "; write 5%% as 0.05");
    return years;
}

static const Yaml *node_beside(Arena *arena, const Yaml *place, Yaml node) {
    node.file = place->file;
    node.line = place->line;
    node.column = place->column;
    return COPY(arena, &node, 1);
}

/* {GDPREAL: ADVAADJ} becomes {fix: [GDPREAL], free: [ADVAADJ]}. */
static const Yaml *closure_of_targets(Arena *arena, const Yaml *targets) {
    for (int i = 0; i < yaml_map(targets, "targets")->count; i++)
        yaml_text(targets->items[i], "the variable that is freed to reach a target");
    const Yaml *verbs[] = {node_beside(arena, targets, (Yaml){.kind = YAML_TEXT, .text = "fix"}),
                           node_beside(arena, targets, (Yaml){.kind = YAML_TEXT, .text = "free"})};
    const Yaml *lists[] = {
        node_beside(arena, targets, (Yaml){.kind = YAML_LIST, .count = targets->count, .items = targets->keys}),
        node_beside(arena, targets, (Yaml){.kind = YAML_LIST, .count = targets->count, .items = targets->items})};
    Yaml closure = {.kind = YAML_MAP, .count = COUNT_OF(verbs)};
    closure.keys = COPY(arena, verbs, closure.count);
    closure.items = COPY(arena, lists, closure.count);
    return node_beside(arena, targets, closure);
}

static const Scenario *read_baseline(Arena *arena, const Yaml *years, const Yaml *node) {
    if (!years && node)
        yaml_fail(node, CODE("bad-year") "a baseline needs years" ADVICE
                                         "; add a line such as years: {from: 2019, to: 2030}");
    if (!years)
        return NULL;
    Scenario *baseline = NEW(arena, Scenario, 1);
    *baseline = (Scenario){.name = BASELINE_NAME, .place = yaml_place(arena, years), .years = read_years(arena, years)};
    if (!node)
        return baseline;
    read_changes(arena, baseline, yaml_map_of(arena, node, "the baseline", "description, closure, targets, shocks"));
    if (yaml_get(node, "targets"))
        baseline->targets = closure_of_targets(arena, yaml_get(node, "targets"));
    return baseline;
}

Scenarios scenarios_from_yaml(Arena *arena, const Yaml *root) {
    yaml_map_of(arena, root, "a scenarios file", "scenarios, years, baseline");
    Scenarios scenarios = {.baseline = read_baseline(arena, yaml_get(root, "years"), yaml_get(root, "baseline"))};
    if (!scenarios.baseline)
        needed(root, "scenarios", "the file");
    const Yaml *list = yaml_list(arena, yaml_get(root, "scenarios"), "scenarios");
    Names seen = {0};
    for (int i = 0; i < list->count; i++) {
        Scenario scenario = read_scenario(arena, scenarios, list->items[i]);
        if (names_get(&seen, scenario.name) >= 0)
            yaml_fail(list->items[i], CODE("name-taken") "two scenarios are named %s" ADVICE "; rename one",
                      scenario.name);
        names_put(arena, &seen, scenario.name, i);
        PUSH(arena, scenarios, scenario);
    }
    if (!scenarios.count && !scenarios.baseline)
        yaml_fail(root, CODE("nothing-in-file") "the file has no scenario" ADVICE "; add one with a name and shocks");
    return scenarios;
}

Scenarios scenarios_read(Arena *arena, File file) {
    return scenarios_from_yaml(arena, yaml_read(arena, file));
}

static void hash_text(uint64_t *hash, const char *text) {
    static const uint64_t FNV_PRIME = 1099511628211U;
    for (const char *at = text; *at; at++)
        *hash = (*hash ^ (unsigned char)*at) * FNV_PRIME;
}

static void hash_node(uint64_t *hash, const Yaml *node) {
    hash_text(hash, node->text ? node->text : "[");
    for (int i = 0; i < node->count; i++) {
        if (node->keys)
            hash_node(hash, node->keys[i]);
        hash_node(hash, node->items[i]);
    }
    *hash = *hash * 31 + (uint64_t)node->count;
}

/* The tree names a table of shocks, but does not hold its amounts. */
static void hash_scenario(Arena *arena, uint64_t *hash, const Scenario *scenario) {
    if (scenario->source)
        hash_node(hash, scenario->source);
    for (int i = 0; i < scenario->shocks.count; i++) {
        const Shock *shock = &scenario->shocks.items[i];
        if (shock->has_x)
            hash_text(hash, text_format(arena, "%s %.17g", shock->target.text, shock->amount));
        for (int y = 0; shock->by_year && y < scenario->years.count; y++)
            hash_text(hash, isnan(shock->by_year[y]) ? "-" : text_format(arena, "%.17g", shock->by_year[y]));
    }
}

const char *scenarios_fingerprint(Arena *arena, Scenarios scenarios) {
    uint64_t hash = 0;
    if (scenarios.baseline) {
        Years years = scenarios.baseline->years;
        hash_text(&hash, text_format(arena, "%d %d %.17g", years.first, years.count, years.discount));
        hash_scenario(arena, &hash, scenarios.baseline);
    }
    for (int i = 0; i < scenarios.count; i++)
        hash_scenario(arena, &hash, &scenarios.items[i]);
    return text_format(arena, "%016llx", (unsigned long long)hash);
}
