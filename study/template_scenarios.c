/* Flattens the tree of a scenarios file into lines, one for each shock and each family of the closure. */
#include "study/template_scenarios.h"

#include <string.h>

#include "study/solve.h"
#include "study/workbook.h"

/* As YAML on one line. */
static void put_node(Buffer *out, const Yaml *node) {
    if (node->kind == YAML_TEXT) {
        if (*node->text && *node->text != '-' && !node->text[strspn(node->text, LETTERS_AND_DIGITS "-_.")])
            buffer_text(out, node->text);
        else
            buffer_quoted(out, node->text);
        return;
    }
    buffer_char(out, node->kind == YAML_LIST ? '[' : '{');
    for (int i = 0; i < node->count; i++) {
        buffer_text(out, i ? ", " : "");
        if (node->kind == YAML_MAP) {
            put_node(out, node->keys[i]);
            buffer_text(out, ": ");
        }
        put_node(out, node->items[i]);
    }
    buffer_char(out, node->kind == YAML_LIST ? ']' : '}');
}

/* NULL if the map, which may be NULL, has no such entry. */
static const char *entry_text(Arena *arena, const Yaml *map, int entry) {
    if (!map || entry >= map->count)
        return NULL;
    Buffer out = buffer_new(arena);
    put_node(&out, map->keys[entry]);
    buffer_text(&out, ": ");
    put_node(&out, map->items[entry]);
    return out.text;
}

static _Noreturn void refuse(const Yaml *place, const char *what) {
    yaml_fail(place, "a sheet cannot hold %s; leave --scenarios out here, and give it when you run the workbook", what);
}

static void refuse_other_keys(Arena *arena, const Yaml *map, const char *keys) {
    Texts held = text_split(arena, keys, ',');
    for (int i = 0; i < map->count; i++)
        if (text_position(held.items, held.count, map->keys[i]->text) < 0)
            refuse(map->keys[i], map->keys[i]->text);
}

/* The first line holds what `line` does. */
static void add_lines(Arena *arena, ScenarioLines *lines, ScenarioLine line, const Yaml *scenario, Texts added) {
    refuse_other_keys(arena, scenario, "name, description, shocks, closure, targets");
    const Yaml *own = yaml_get(scenario, "shocks");
    if (own && own->kind == YAML_MAP)
        refuse(own, "groups of shocks");
    if (*line.name == '#')
        refuse(scenario, "a name that starts with #");
    own = yaml_list(arena, own, "shocks");
    Texts shocks = {0};
    for (int i = 0; i < own->count + added.count; i++)
        PUSH(arena, shocks, i < own->count ? own->items[i]->text : added.items[i - own->count]);
    for (int i = 0;; i++) {
        line.shock = i < shocks.count ? shocks.items[i] : NULL;
        line.closure = entry_text(arena, yaml_get(scenario, "closure"), i);
        line.target = entry_text(arena, yaml_get(scenario, "targets"), i);
        if (i && !line.shock && !line.closure && !line.target)
            return;
        PUSH(arena, *lines, line);
        line = (ScenarioLine){.name = line.name};
    }
}

static const char *text_under(const Yaml *map, const char *key) {
    return yaml_get(map, key) ? yaml_get(map, key)->text : NULL;
}

ScenarioLines scenario_lines(Arena *arena, const File *file, Texts shocks) {
    static const Yaml nothing = {.kind = YAML_MAP};
    scenarios_with_shocks(arena, file, shocks); /* which refuses any that are ill-formed */
    const Yaml *root = file ? scenarios_tree(arena, *file) : NULL;
    if (!root)
        root = &nothing;
    refuse_other_keys(arena, root, "years, baseline, scenarios");
    ScenarioLines lines = {0};
    const Yaml *years = yaml_get(root, "years"), *baseline = yaml_get(root, "baseline");
    if (years) {
        refuse_other_keys(arena, years, "from, to");
        ScenarioLine first = {.name = "baseline",
                              .years =
                                  text_format(arena, "%s to %s", text_under(years, "from"), text_under(years, "to"))};
        add_lines(arena, &lines, first, baseline ? baseline : &nothing, (Texts){0});
    }
    const Yaml *list = yaml_list(arena, yaml_get(root, "scenarios"), "scenarios");
    for (int i = 0; i < list->count; i++) {
        const Yaml *scenario = list->items[i];
        ScenarioLine first = {.name = text_under(scenario, "name"), .description = text_under(scenario, "description")};
        add_lines(arena, &lines, first, scenario, shocks);
    }
    if (!list->count && shocks.count)
        add_lines(arena, &lines, (ScenarioLine){.name = "shock"}, &nothing, shocks);
    return lines;
}
