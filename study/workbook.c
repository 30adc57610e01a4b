/* Gathers the lines of a sheet of scenarios, by name, into the tree that a scenarios file would give. */
#include "study/workbook.h"

#include <stdio.h>
#include <string.h>

#include "base/label.h"
#include "sam/file/study_sheets.h"
#include "table/headed_file.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    Headed *table;
    int names, shocks, closures, years, targets, descriptions; /* columns, or -1 */
    Yaml *root, *scenarios;
} Sheet;

static Yaml *node_new(Arena *arena, YamlKind kind, const char *place, const char *text) {
    return COPY(arena, (&(Yaml){.kind = kind, .file = place, .text = text}), 1);
}

/* The key is NULL in a list. */
static void node_add(Arena *arena, Yaml *parent, const char *key, const Yaml *item) {
    const Yaml **items = NEW(arena, const Yaml *, parent->count + 1);
    const Yaml **keys = key ? NEW(arena, const Yaml *, parent->count + 1) : NULL;
    for (int i = 0; i < parent->count; i++) {
        items[i] = parent->items[i];
        if (keys)
            keys[i] = parent->keys[i];
    }
    items[parent->count] = item;
    if (keys)
        keys[parent->count] = node_new(arena, YAML_TEXT, item->file, key);
    parent->items = items;
    parent->keys = keys;
    parent->count++;
}

/* The map or list under a key, which is added if need be. Every node of the tree is made here, so it may be changed. */
static Yaml *branch(Arena *arena, Yaml *map, const char *key, YamlKind kind, const char *place) {
    if (!yaml_get(map, key))
        node_add(arena, map, key, node_new(arena, kind, place, NULL));
    return (Yaml *)yaml_get(map, key);
}

/* Copies what a cell says under a key. Lines of one scenario add to its maps and lists, and may not disagree. */
static void merge(Arena *arena, Yaml *parent, const char *key, const Yaml *given, const char *place) {
    const Yaml *earlier = key ? yaml_get(parent, key) : NULL;
    if (earlier && (earlier->kind != given->kind || (given->text && !text_equal(earlier->text, given->text))))
        fail(STATUS_BAD_INPUT, "%s: %s is given otherwise in %s; keep one, or give this line another name", place, key,
             earlier->file);
    Yaml *own = earlier ? (Yaml *)earlier : node_new(arena, given->kind, place, given->text);
    if (!earlier)
        node_add(arena, parent, key, own);
    for (int i = 0; i < given->count; i++)
        merge(arena, own, given->kind == YAML_MAP ? given->keys[i]->text : NULL, given->items[i], place);
}

/* A cell such as "foreign: fixed-rate". */
static void read_pairs(const Sheet *sheet, int row, int column, Yaml *scenario, const char *key, const char *example) {
    const char *text = headed_name(sheet->table, row, column);
    if (!text)
        return;
    const char *place = headed_place(sheet->table, row, column);
    const Yaml *pairs = yaml_read(sheet->arena, (File){.name = place, .bytes = text, .length = strlen(text)});
    if (pairs->kind != YAML_MAP)
        fail(STATUS_BAD_INPUT, "%s: cannot read '%s'; write it with a colon and a space, as in %s", place, text,
             example);
    merge(sheet->arena, scenario, key, pairs, place);
}

static void read_years(const Sheet *sheet, int row) {
    Arena *arena = sheet->arena;
    const char *text = headed_name(sheet->table, row, sheet->years);
    if (!text)
        return;
    const char *place = headed_place(sheet->table, row, sheet->years);
    char from[5], to[5], extra;
    if (sscanf(text, "%4[0-9]%*[^0-9]%4[0-9]%c", from, to, &extra) != 2)
        fail(STATUS_BAD_INPUT, "%s: cannot read '%s'; write the SAM's year and the last, as in 2019 to 2030", place,
             text);
    Yaml *years = branch(arena, sheet->root, "years", YAML_MAP, place);
    merge(arena, years, "from", node_new(arena, YAML_TEXT, place, text_copy(arena, from)), place);
    merge(arena, years, "to", node_new(arena, YAML_TEXT, place, text_copy(arena, to)), place);
}

static bool has_years(const Sheet *sheet) {
    for (int i = 0; i < sheet->table->lines.count; i++) {
        int row = sheet->table->lines.items[i];
        const char *name = grid_text(sheet->table->grid, row, sheet->names);
        if (grid_at(sheet->table->grid, row, sheet->years) && !(name && *name == '#'))
            return true;
    }
    return false;
}

static Yaml *scenario_named(const Sheet *sheet, const char *name, const char *place) {
    Arena *arena = sheet->arena;
    if (label_same(name, "baseline") && has_years(sheet))
        return branch(arena, sheet->root, "baseline", YAML_MAP, place);
    for (int i = 0; i < sheet->scenarios->count; i++)
        if (label_same(yaml_get(sheet->scenarios->items[i], "name")->text, name))
            return (Yaml *)sheet->scenarios->items[i];
    Yaml *scenario = node_new(arena, YAML_MAP, place, NULL);
    node_add(arena, scenario, "name", node_new(arena, YAML_TEXT, place, name));
    node_add(arena, sheet->scenarios, NULL, scenario);
    return scenario;
}

static void read_line(const Sheet *sheet, int row, Yaml *scenario) {
    Arena *arena = sheet->arena;
    const char *shock = headed_name(sheet->table, row, sheet->shocks);
    if (shock) {
        const char *place = headed_place(sheet->table, row, sheet->shocks);
        node_add(arena, branch(arena, scenario, "shocks", YAML_LIST, place), NULL,
                 node_new(arena, YAML_TEXT, place, shock));
    }
    read_pairs(sheet, row, sheet->closures, scenario, "closure", "foreign: fixed-rate");
    read_pairs(sheet, row, sheet->targets, scenario, "targets", "GDPREAL: ADVAADJ");
    read_years(sheet, row);
    const char *description = headed_name(sheet->table, row, sheet->descriptions);
    if (description && yaml_get(scenario, "name") && !yaml_get(scenario, "description"))
        node_add(arena, scenario, "description", node_new(arena, YAML_TEXT, scenario->file, description));
}

/* A shock in a column that is not read would be lost without a word. */
static void refuse_other_columns(const Sheet *sheet) {
    const Headed *table = sheet->table;
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        if (column == sheet->names || column == sheet->shocks || column == sheet->closures || column == sheet->years ||
            column == sheet->targets || heading_is_remark(sheet->arena, headed_heading(table, column)))
            continue;
        for (int k = 0; k < table->lines.count; k++)
            if (grid_at(table->grid, table->lines.items[k], column))
                grid_fail(table->grid, table->lines.items[k], column,
                          "this column is not read; give each shock its own line under shock, or head remarks with "
                          "note");
    }
}

static Headed *scenarios_table(Arena *arena, File file) {
    static const char *const needed[] = {SCENARIO_NAME_HEADINGS, "shock*, closure*", NULL};
    const Grid *grid = study_sheet(arena, file, "scenarios");
    if (!grid)
        return headed_read(arena, file, needed);
    headed_take_sheet(arena, grid);
    Headed *table = grid->entries.count ? headed_find(arena, grid, needed) : headed_open(arena, grid, -1);
    if (!table)
        fail(STATUS_BAD_INPUT, "%s has no row with the headings name and shock; add one above the lines",
             sheet_place(arena, grid));
    return table;
}

static const Yaml *tree_of_table(Arena *arena, File file) {
    Headed *table = scenarios_table(arena, file);
    const char *whole = sheet_place(arena, table->grid);
    Sheet sheet = {.arena = arena,
                   .table = table,
                   .names = headed_column(table, SCENARIO_NAME_HEADINGS),
                   .shocks = headed_column(table, "shock, shocks"),
                   .closures = headed_column(table, "closure, closures, closure option"),
                   .years = headed_column(table, "years, year"),
                   .targets = headed_column(table, "target, targets"),
                   .descriptions = headed_column(table, "description"),
                   .root = node_new(arena, YAML_MAP, whole, NULL),
                   .scenarios = node_new(arena, YAML_LIST, whole, NULL)};
    refuse_other_columns(&sheet);
    const char *above = NULL;
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        const char *name = headed_name(table, row, sheet.names);
        bool follows_on = i > 0 && table->lines.items[i - 1] == row - 1 && above && *above != '#';
        if (!name && !follows_on)
            grid_fail(table->grid, row, sheet.names, "this line belongs to no scenario; give it a name");
        above = name ? name : above;
        if (*above == '#')
            headed_pass_over(table, row);
        else
            read_line(&sheet, row, scenario_named(&sheet, above, headed_place(table, row, sheet.names)));
    }
    headed_finish(table);
    if (sheet.scenarios->count)
        node_add(arena, sheet.root, "scenarios", sheet.scenarios);
    return sheet.root->count ? sheet.root : NULL;
}

const Yaml *scenarios_tree(Arena *arena, File file) {
    File content = file;
    return file_is_table(arena, &content) ? tree_of_table(arena, content) : yaml_read(arena, file);
}

const char *workbook_model(Arena *arena, File file) {
    const Grid *grid = study_sheet(arena, file, "model");
    headed_take_sheet(arena, grid);
    Headed *table = headed_find(arena, grid, (const char *const[]){"model", NULL});
    const char *name = NULL;
    if (table && table->lines.count == 1)
        name = headed_name(table, table->lines.items[0], headed_column(table, "model"));
    if (!name)
        fail(STATUS_BAD_INPUT, "%s must have one name under the heading model; correct it, or give --model",
             sheet_place(arena, grid));
    return name;
}
