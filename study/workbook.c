/* Gathers the lines of a sheet of scenarios, by name, into the tree that a scenarios file would give. */
#include "study/workbook.h"

#include <stdio.h>

#include "base/label.h"
#include "sam/file/study_sheets.h"
#include "study/yaml_tree.h"
#include "table/headed_file.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    Headed *table;
    int names, shocks, closures, years, targets, descriptions, groups, sweeps, draws; /* columns, or -1 */
    Yaml *root, *scenarios;
} Sheet;

/* A cell such as "foreign: fixed-rate". */
static void read_pairs(const Sheet *sheet, int row, int column, Yaml *scenario, const char *key, const char *example) {
    const char *text = headed_name(sheet->table, row, column);
    if (text)
        tree_merge_pairs(sheet->arena, scenario, key, text, headed_place(sheet->table, row, column), example);
}

static void read_years(const Sheet *sheet, int row) {
    Arena *arena = sheet->arena;
    const char *text = headed_name(sheet->table, row, sheet->years);
    if (!text)
        return;
    const char *place = headed_place(sheet->table, row, sheet->years);
    if (text_starts_with(text, "discount")) {
        tree_merge_pairs(arena, sheet->root, "years", text, place, "discount: 0.03");
        return;
    }
    char from[5], to[5], extra;
    if (sscanf(text, "%4[0-9]%*[^0-9]%4[0-9]%c", from, to, &extra) != 2)
        fail(STATUS_BAD_INPUT,
             CODE("bad-year") PLACE("%s") ": cannot read '%s'" ADVICE
                                          "; write the SAM's year and the last, as in 2019 to 2030",
             place, text);
    Yaml *years = tree_branch(arena, sheet->root, "years", YAML_MAP, place);
    tree_merge(arena, years, "from", tree_node(arena, YAML_TEXT, place, text_copy(arena, from)), place);
    tree_merge(arena, years, "to", tree_node(arena, YAML_TEXT, place, text_copy(arena, to)), place);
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
        return tree_branch(arena, sheet->root, "baseline", YAML_MAP, place);
    for (int i = 0; i < sheet->scenarios->count; i++) {
        const char *earlier = yaml_get(sheet->scenarios->items[i], "name")->text;
        if (!label_same(earlier, name))
            continue;
        if (!text_equal(earlier, name))
            warning(CODE("names-joined")
                        PLACE("%s") ": %s differs from %s only in case, so they are one scenario" ADVICE
                                    "; if they are two, rename one",
                    place, name, earlier);
        return (Yaml *)sheet->scenarios->items[i];
    }
    Yaml *scenario = tree_node(arena, YAML_MAP, place, NULL);
    tree_add(arena, scenario, "name", tree_node(arena, YAML_TEXT, place, name));
    tree_add(arena, sheet->scenarios, NULL, scenario);
    return scenario;
}

/* The scenario's list of shocks, or that of the line's group. */
static Yaml *shocks_of_line(const Sheet *sheet, int row, Yaml *scenario, const char *place) {
    const char *group = headed_name(sheet->table, row, sheet->groups);
    YamlKind kind = group ? YAML_MAP : YAML_LIST;
    Yaml *shocks = tree_branch(sheet->arena, scenario, "shocks", kind, place);
    if (shocks->kind != kind)
        grid_fail(sheet->table->grid, row, sheet->groups,
                  CODE("bad-shock") "only some shocks of this scenario have a group" ADVICE
                                    "; give one to each, or to none");
    return group ? tree_branch(sheet->arena, shocks, group, YAML_LIST, place) : shocks;
}

static void read_shock(const Sheet *sheet, int row, Yaml *scenario) {
    const char *shock = headed_name(sheet->table, row, sheet->shocks);
    if (!shock)
        return;
    const char *place = headed_place(sheet->table, row, sheet->shocks);
    Yaml *list = shocks_of_line(sheet, row, scenario, place);
    if (*shock == '{')
        tree_merge_pairs(sheet->arena, list, NULL, shock, place, "{table: prices.csv}");
    else
        tree_add(sheet->arena, list, NULL, tree_node(sheet->arena, YAML_TEXT, place, shock));
}

static void read_line(const Sheet *sheet, int row, Yaml *scenario) {
    Arena *arena = sheet->arena;
    read_shock(sheet, row, scenario);
    read_pairs(sheet, row, sheet->sweeps, scenario, "sweep", "points: 5");
    read_pairs(sheet, row, sheet->draws, scenario, "sensitivity", "draws: 200");
    read_pairs(sheet, row, sheet->closures, scenario, "closure", "foreign: fixed-rate");
    read_pairs(sheet, row, sheet->targets, scenario, "targets", "GDPREAL: ADVAADJ");
    read_years(sheet, row);
    const char *description = headed_name(sheet->table, row, sheet->descriptions);
    if (description && yaml_get(scenario, "name") && !yaml_get(scenario, "description"))
        tree_add(arena, scenario, "description", tree_node(arena, YAML_TEXT, scenario->file, description));
}

/* A shock in a column that is not read would be lost without a word. */
static void refuse_other_columns(const Sheet *sheet) {
    const Headed *table = sheet->table;
    const int read[] = {sheet->names,   sheet->shocks, sheet->closures, sheet->years,
                        sheet->targets, sheet->groups, sheet->sweeps,   sheet->draws};
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        bool is_read = heading_is_remark(sheet->arena, headed_heading(table, column));
        for (int k = 0; k < COUNT_OF(read); k++)
            is_read = is_read || column == read[k];
        if (is_read)
            continue;
        for (int k = 0; k < table->lines.count; k++)
            if (grid_at(table->grid, table->lines.items[k], column))
                grid_fail(table->grid, table->lines.items[k], column,
                          CODE("cells-not-used") "this column is not read" ADVICE
                                                 "; give each shock its own line under shock, or head remarks with "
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
        fail(STATUS_BAD_INPUT,
             CODE("no-headings") PLACE("%s") " has no row with the headings name and shock" ADVICE
                                             "; add one above the lines",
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
                   .groups = headed_column(table, "group"),
                   .sweeps = headed_column(table, "sweep"),
                   .draws = headed_column(table, "draws, sensitivity"),
                   .root = tree_node(arena, YAML_MAP, whole, NULL),
                   .scenarios = tree_node(arena, YAML_LIST, whole, NULL)};
    refuse_other_columns(&sheet);
    const char *above = NULL;
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        const char *name = headed_name(table, row, sheet.names);
        bool follows_on = i > 0 && table->lines.items[i - 1] == row - 1 && above && *above != '#';
        if (!name && !follows_on)
            grid_fail(table->grid, row, sheet.names,
                      CODE("incomplete-line") "this line belongs to no scenario" ADVICE "; give it a name");
        above = name ? name : above;
        if (*above == '#')
            headed_pass_over(table, row);
        else
            read_line(&sheet, row, scenario_named(&sheet, above, headed_place(table, row, sheet.names)));
    }
    headed_finish(table);
    if (sheet.scenarios->count)
        tree_add(arena, sheet.root, "scenarios", sheet.scenarios);
    return sheet.root->count ? sheet.root : NULL;
}

const Yaml *scenarios_tree(Arena *arena, File file) {
    File content = file;
    return file_is_table(arena, &content) ? tree_of_table(arena, content) : yaml_read(arena, file);
}
