/* Reads the scenarios from their YAML, with their shocks, sweeps and sensitivity studies. */
#include "solve/scenario/scenario.h"

#include <math.h>

enum { MOST_DRAWS = 1000000 };

const char *const design_names[] = {"none", "stroud", "monte-carlo", "latin-hypercube", "sweep"};

static const Yaml *needed(const Yaml *map, const char *key, const char *what) {
    const Yaml *value = yaml_get(map, key);
    if (!value)
        yaml_fail(map, "%s has no %s; add it", what, key);
    return value;
}

static int whole_number(const Yaml *map, const char *key, int fallback, int least, int most) {
    const Yaml *node = yaml_get(map, key);
    double value = node ? yaml_number(node, key) : fallback;
    if (node && (value < least || value > most || value != floor(value)))
        yaml_fail(node, "%s must be a whole number from %d to %d", key, least, most);
    return (int)value;
}

static Shock read_shock(Arena *arena, const Yaml *node, bool drawn) {
    return shock_parse(arena, yaml_text(node, "a shock"), yaml_place(arena, node), drawn);
}

static void read_shocks(Arena *arena, Scenario *scenario, const Yaml *node) {
    const Yaml *list = yaml_list(arena, node, "shocks");
    for (int i = 0; i < list->count; i++) {
        Shock shock = read_shock(arena, list->items[i], false);
        shock.group = scenario->groups.count - 1;
        PUSH(arena, scenario->shocks, shock);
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
            yaml_fail(shape, "%s takes %s, with some spread", names[d], forms[d]);
    }
    if (found != 1)
        yaml_fail(node, "give one distribution: uniform, triangular, normal or lognormal");
    return entry;
}

static void read_sensitivity(Arena *arena, Scenario *scenario, const Yaml *node) {
    yaml_map_of(arena, node, "sensitivity", "method, draws, seed, vary, all_tables");
    const Yaml *method = yaml_get(node, "method"), *keep = yaml_get(node, "all_tables");
    int design =
        method ? text_position(design_names, DESIGN_SWEEP, yaml_text(method, "method")) : DESIGN_LATIN_HYPERCUBE;
    if (design <= DESIGN_NONE)
        yaml_fail(method, "the method must be stroud, monte-carlo or latin-hypercube");
    if (design == DESIGN_STROUD && yaml_get(node, "draws"))
        yaml_fail(yaml_get(node, "draws"), "stroud takes two draws for each thing varied; remove draws");
    scenario->design = (Design)design;
    scenario->draws = whole_number(node, "draws", 200, 2, MOST_DRAWS);
    scenario->seed = (uint64_t)whole_number(node, "seed", 1, 0, 2000000000);
    scenario->all_tables = keep && yaml_boolean(keep, "all_tables");
    const Yaml *list = yaml_list(arena, needed(node, "vary", "sensitivity"), "vary");
    for (int i = 0; i < list->count; i++)
        PUSH(arena, scenario->uncertainties, read_uncertainty(arena, list->items[i]));
    if (!list->count)
        yaml_fail(node, "vary is empty; add an entry such as {change: \"armington *= x\", uniform: [0.5, 1.5]}");
}

static void read_sweep(Arena *arena, Scenario *scenario, const Yaml *node) {
    yaml_map_of(arena, node, "sweep", "change, from, to, points");
    if (scenario->design)
        yaml_fail(node, "a scenario takes a sweep or a sensitivity study; split it in two");
    Uncertainty range = {.change = read_shock(arena, needed(node, "change", "sweep"), true), .distribution = UNIFORM};
    range.shape[0] = yaml_number(needed(node, "from", "sweep"), "from");
    range.shape[1] = yaml_number(needed(node, "to", "sweep"), "to");
    PUSH(arena, scenario->uncertainties, range);
    scenario->design = DESIGN_SWEEP;
    scenario->draws = whole_number(node, "points", 11, 2, 1000);
}

static Scenario read_scenario(Arena *arena, const Yaml *node) {
    yaml_map_of(arena, node, "a scenario", "name, description, closure, shocks, sensitivity, sweep");
    const Yaml *description = yaml_get(node, "description"), *shocks = yaml_get(node, "shocks");
    Scenario scenario = {.name = yaml_text(needed(node, "name", "this scenario"), "name"),
                         .description = description ? yaml_text(description, "description") : NULL,
                         .place = yaml_place(arena, node),
                         .closure = yaml_get(node, "closure"),
                         .source = node};
    if (scenario.closure)
        yaml_map(scenario.closure, "closure");
    if (!shocks || shocks->kind != YAML_MAP)
        read_shocks(arena, &scenario, shocks);
    for (int g = 0; shocks && shocks->kind == YAML_MAP && g < shocks->count; g++) {
        PUSH(arena, scenario.groups, shocks->keys[g]->text);
        read_shocks(arena, &scenario, shocks->items[g]);
    }
    if (yaml_get(node, "sensitivity"))
        read_sensitivity(arena, &scenario, yaml_get(node, "sensitivity"));
    if (yaml_get(node, "sweep"))
        read_sweep(arena, &scenario, yaml_get(node, "sweep"));
    return scenario;
}

Scenarios scenarios_read(Arena *arena, File file) {
    const Yaml *root = yaml_map_of(arena, yaml_read(arena, file), "a scenarios file", "scenarios");
    const Yaml *list = yaml_list(arena, needed(root, "scenarios", "the file"), "scenarios");
    Scenarios scenarios = {0};
    Names seen = {0};
    for (int i = 0; i < list->count; i++) {
        Scenario scenario = read_scenario(arena, list->items[i]);
        if (names_get(&seen, scenario.name) >= 0)
            yaml_fail(list->items[i], "two scenarios are named %s; rename one", scenario.name);
        names_put(arena, &seen, scenario.name, i);
        PUSH(arena, scenarios, scenario);
    }
    if (!scenarios.count)
        yaml_fail(root, "the file has no scenario; add one with a name and shocks");
    return scenarios;
}

static void hash_node(uint64_t *hash, const Yaml *node) {
    for (const char *at = node->text ? node->text : "["; *at; at++)
        *hash = (*hash ^ (unsigned char)*at) * 1099511628211U;
    for (int i = 0; i < node->count; i++) {
        if (node->keys)
            hash_node(hash, node->keys[i]);
        hash_node(hash, node->items[i]);
    }
    *hash = *hash * 31 + (uint64_t)node->count;
}

const char *scenarios_fingerprint(Arena *arena, Scenarios scenarios) {
    uint64_t hash = 0;
    for (int i = 0; i < scenarios.count; i++)
        if (scenarios.items[i].source)
            hash_node(&hash, scenarios.items[i].source);
    return text_format(arena, "%016llx", (unsigned long long)hash);
}
