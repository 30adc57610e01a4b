/* Flattens the tree of a scenarios file into lines, one for each shock, closure option and key of a sweep or draws. */
#include "study/template_scenarios.h"

#include <string.h>

#include "base/label.h"
#include "study/solve.h"
#include "study/template_settings.h"
#include "study/workbook.h"
#include "study/yaml_tree.h"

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

typedef struct {
    Arena *arena;
    const char *book;
    ScenarioLines lines;
} Flattening;

static const char *text_under(const Yaml *map, const char *key) {
    return yaml_get(map, key) ? yaml_get(map, key)->text : NULL;
}

/* A table of shocks is written as YAML, with its file named from the workbook. */
static const char *shock_text(const Flattening *flattening, const Yaml *shock) {
    Arena *arena = flattening->arena;
    if (shock->kind != YAML_MAP)
        return shock->text;
    const char *path =
        path_from_workbook(arena, flattening->book, path_beside(arena, shock->file, text_under(shock, "table")));
    Yaml *entry = tree_node(arena, YAML_MAP, shock->file, NULL);
    for (int i = 0; i < shock->count; i++) {
        bool is_path = text_equal(shock->keys[i]->text, "table");
        tree_add(arena, entry, shock->keys[i]->text,
                 is_path ? tree_node(arena, YAML_TEXT, shock->file, path) : shock->items[i]);
    }
    Buffer out = buffer_new(arena);
    put_node(&out, entry);
    return out.text;
}

/* A line for each shock, with its group. The added ones join the last group. */
static ScenarioLines shock_lines(const Flattening *flattening, const Yaml *shocks, Texts added) {
    Arena *arena = flattening->arena;
    bool has_groups = shocks && shocks->kind == YAML_MAP;
    ScenarioLines lines = {0};
    const char *group = NULL;
    for (int g = 0; g < (has_groups ? shocks->count : 1); g++) {
        const Yaml *list = yaml_list(arena, has_groups ? shocks->items[g] : shocks, "shocks");
        group = has_groups ? shocks->keys[g]->text : NULL;
        for (int i = 0; i < list->count; i++)
            PUSH(arena, lines, (ScenarioLine){.shock = shock_text(flattening, list->items[i]), .group = group});
    }
    for (int i = 0; i < added.count; i++)
        PUSH(arena, lines, (ScenarioLine){.shock = added.items[i], .group = group});
    return lines;
}

static void check_name(const Flattening *flattening, const char *name, const Yaml *scenario) {
    if (*name == '#')
        yaml_fail(scenario, CODE("name-taken") "on a sheet, a name that starts with # marks a remark" ADVICE
                                               "; rename this scenario");
    for (int i = 0; i < flattening->lines.count; i++)
        if (label_same(flattening->lines.items[i].name, name))
            yaml_fail(scenario,
                      CODE("name-taken") "%s and %s differ only in case, so a sheet would join them" ADVICE
                                         "; rename one",
                      flattening->lines.items[i].name, name);
}

static void add_lines(Flattening *flattening, const char *name, const Yaml *scenario, Texts years, Texts added) {
    Arena *arena = flattening->arena;
    check_name(flattening, name, scenario);
    ScenarioLines shocks = shock_lines(flattening, yaml_get(scenario, "shocks"), added);
    for (int i = 0;; i++) {
        ScenarioLine line = i < shocks.count ? shocks.items[i] : (ScenarioLine){0};
        line.name = name;
        line.description = i ? NULL : text_under(scenario, "description");
        line.years = i < years.count ? years.items[i] : NULL;
        line.closure = entry_text(arena, yaml_get(scenario, "closure"), i);
        line.target = entry_text(arena, yaml_get(scenario, "targets"), i);
        line.sweep = entry_text(arena, yaml_get(scenario, "sweep"), i);
        line.draws = entry_text(arena, yaml_get(scenario, "sensitivity"), i);
        if (i && !line.shock && !line.years && !line.closure && !line.target && !line.sweep && !line.draws)
            return;
        PUSH(arena, flattening->lines, line);
    }
}

static Texts years_cells(Arena *arena, const Yaml *years) {
    Texts cells = {0};
    PUSH(arena, cells, text_format(arena, "%s to %s", text_under(years, "from"), text_under(years, "to")));
    if (yaml_get(years, "discount"))
        PUSH(arena, cells, text_format(arena, "discount: %s", text_under(years, "discount")));
    return cells;
}

ScenarioLines scenario_lines(Arena *arena, const File *file, Texts shocks, const char *book) {
    static const Yaml nothing = {.kind = YAML_MAP};
    scenarios_with_shocks(arena, file, shocks); /* which refuses any that are ill-formed */
    const Yaml *root = NULL;
    if (file)
        QUIETLY(root = scenarios_tree(arena, *file));
    root = root ? root : &nothing;
    Flattening flattening = {.arena = arena, .book = book};
    const Yaml *years = yaml_get(root, "years"), *baseline = yaml_get(root, "baseline");
    if (years)
        add_lines(&flattening, BASELINE_NAME, baseline ? baseline : &nothing, years_cells(arena, years), (Texts){0});
    const Yaml *list = yaml_list(arena, yaml_get(root, "scenarios"), "scenarios");
    for (int i = 0; i < list->count; i++)
        add_lines(&flattening, text_under(list->items[i], "name"), list->items[i], (Texts){0}, shocks);
    if (!list->count && shocks.count)
        add_lines(&flattening, "shock", &nothing, (Texts){0}, shocks);
    return flattening.lines;
}
