/* Opens the given files and those that a recipe names, and chooses each table's sheet by its name, codes and year. */
#include "sam/assemble/sources.h"

#include <string.h>

#include "base/label.h"
#include "sam/assemble/codes.h"
#include "sam/assemble/eurostat.h"
#include "sam/assemble/file_kind.h"
#include "sam/assemble/json_stat.h"
#include "sam/assemble/layouts.h"
#include "sam/assemble/sdmx.h"
#include "sam/assemble/years.h"
#include "table/read.h"

enum { MOST_SHEETS_SHOWN = 20 };

typedef struct {
    const char *path;
    Sheets sheets;
} OpenFile;

typedef struct {
    Arena *arena;
    const TableSource *source;
    Sources sources;
    bool has_recipe;
    Sheets given;
    VECTOR(Cube) cubes;
    VECTOR(OpenFile) named; /* by the recipe */
} Opening;

static void add_sheets(Arena *arena, Grids grids, bool are_data_sets, Sheets *sheets) {
    for (int i = 0; i < grids.count; i++) {
        Sheet *sheet = NEW(arena, Sheet, 1);
        *sheet = (Sheet){.grid = grids.items[i], .is_data_set = are_data_sets};
        PUSH(arena, *sheets, sheet);
    }
}

static void take_recipe(Opening *opening, File file) {
    if (opening->has_recipe)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") PLACE("%s") " is no table, and %s is the recipe" ADVICE
                                                   "; give one recipe, or only tables",
             file.name, opening->sources.recipe.name);
    opening->sources.recipe = recipe_read(opening->arena, file);
    opening->sources.name = file.name;
    opening->has_recipe = true;
}

/* A file that is not even a table is taken for a recipe, so that the mistake in it is pointed out. */
static void take_file(Opening *opening, File file) {
    Arena *arena = opening->arena;
    File text;
    FileKind kind = file_kind(arena, file, opening->source->settings.encoding, &text);
    if (kind == FILE_XML_REFUSAL)
        fail_with_xml_refusal(arena, text);
    bool is_named_table = text_matches("*.?sv", file.name);
    bool is_other_json = kind == FILE_OTHER && text_matches("*.json", file.name);
    if (kind == FILE_JSON_STAT || is_other_json) {
        PUSH(arena, opening->cubes, json_stat_read(arena, file));
    } else if (kind == FILE_EUROSTAT_TSV) {
        PUSH(arena, opening->cubes, eurostat_tsv_read(arena, text));
    } else if (kind == FILE_RECIPE || text_matches("*.y*ml", file.name) ||
               !(is_named_table || file_is_table(arena, &text))) {
        take_recipe(opening, file);
    } else {
        Grids grids = grids_read(arena, file, opening->source->settings);
        if (grids.count && grid_is_sdmx_csv(grids.items[0]))
            PUSH(arena, opening->cubes, sdmx_csv_read(arena, grids.items[0]));
        else
            add_sheets(arena, grids, false, &opening->given);
    }
}

static void take_layout(Opening *opening) {
    const Recipe *layout = layout_of(opening->arena, opening->given, opening->cubes.count > 0);
    for (int i = 0; !layout && i < opening->given.count; i++)
        if (opening->given.items[i]->grid->fault)
            fail(STATUS_BAD_INPUT, "%s", opening->given.items[i]->grid->fault);
    if (!layout) {
        Texts names = layout_names(opening->arena);
        fail(STATUS_BAD_INPUT,
             CODE("needs-recipe")
                 PLACE("%s") " is no recipe, and is in none of the standard layouts (%s)" ADVICE
                             "; write a recipe that says where its products, industries and other lines are, as the "
                             "manual's page on building shows, and give that in its place",
             opening->sources.name, text_list(opening->arena, names.items, names.count, names.count));
    }
    opening->sources.recipe = *layout;
    opening->sources.is_standard = true;
}

static const char *without_folder(Arena *arena, const char *path) {
    return path + strlen(path_folder(arena, path));
}

/* A file that is given with the recipe needs no folder, as a page has none. Of several alike, the very path counts. */
static Sheets sheets_given_as(const Opening *opening, const char *path) {
    Arena *arena = opening->arena;
    Sheets exact = {0}, alike = {0};
    for (int i = 0; i < opening->given.count; i++) {
        const char *file = opening->given.items[i]->grid->file;
        if (text_equal(file, path))
            PUSH(arena, exact, opening->given.items[i]);
        if (text_equal(without_folder(arena, file), without_folder(arena, path)))
            PUSH(arena, alike, opening->given.items[i]);
    }
    return exact.count ? exact : alike;
}

static Sheets sheets_named(Opening *opening, const RecipeTable *table) {
    Arena *arena = opening->arena;
    const char *path = path_beside(arena, opening->sources.recipe.name, table->file);
    Sheets given = sheets_given_as(opening, path);
    if (given.count)
        return given;
    for (int i = 0; i < opening->named.count; i++)
        if (text_equal(opening->named.items[i].path, path))
            return opening->named.items[i].sheets;
    OpenFile file = {.path = path};
    add_sheets(arena,
               grids_read(arena, opening->source->open(arena, path, opening->source->data), opening->source->settings),
               false, &file.sheets);
    PUSH(arena, opening->named, file);
    return file.sheets;
}

static Sheets sheets_fitting(Arena *arena, Sheets sheets, const RecipeTable *table) {
    Sheets fitting = {0};
    for (int i = 0; i < sheets.count; i++) {
        const Grid *grid = sheets.items[i]->grid;
        if (table_has_needs(table) && !grid_has_needs(grid, table))
            continue;
        if (text_equal(grid->sheet, table->sheet))
            return (Sheets){.items = &sheets.items[i], .count = 1};
        bool has_content = !grid->hidden && (grid->entries.count || grid->fault);
        if (!grid->sheet ||
            (table->sheet ? text_equal(label_key(arena, grid->sheet), label_key(arena, table->sheet)) : has_content))
            PUSH(arena, fitting, sheets.items[i]);
    }
    return fitting;
}

static _Noreturn void fail_to_find(const Opening *opening, const RecipeTable *table, Sheets sheets, Sheets fitting) {
    Arena *arena = opening->arena;
    if (table_has_needs(table) && fitting.count)
        fail(STATUS_BAD_INPUT, CODE("given-twice") "%s and " PLACE("%s") " are both the %s" ADVICE "; give one",
             grid_name(fitting.items[0]->grid), grid_name(fitting.items[1]->grid), table->name);
    if (table_has_needs(table))
        fail(STATUS_BAD_INPUT,
             CODE("table-missing") PLACE("%s") ": the %s is missing, for %s" ADVICE
                                               "; name its file too, with all its codes",
             opening->sources.name, table->name, opening->sources.recipe.name);
    if (!sheets.count ||
        (!table->file && fitting.count > 1 && fitting.items[0]->grid->file != fitting.items[1]->grid->file))
        yaml_fail(table->place,
                  CODE("bad-recipe") "this table has no file" ADVICE "; add one, as in file: supply.xlsx");
    Texts names = {0};
    for (int i = 0; i < sheets.count; i++)
        if (sheets.items[i]->grid->sheet)
            PUSH(arena, names, sheets.items[i]->grid->sheet);
    const char *list = text_list(arena, names.items, names.count, MOST_SHEETS_SHOWN);
    const char *file = table->file ? table->file : sheets.items[0]->grid->file;
    if (!table->sheet)
        yaml_fail(table->place, CODE("several-sheets") "say which sheet of %s holds this table; its sheets are %s",
                  file, list);
    yaml_fail(yaml_get(table->place, "sheet"), CODE("unknown-sheet") "%s has no sheet %s%s; its sheets are %s", file,
              table->sheet, text_suggestion(arena, table->sheet, names.items, names.count), list);
}

static Sheet *choose_sheet(Opening *opening, const RecipeTable *table) {
    Sheets sheets = table->file ? sheets_named(opening, table) : opening->given;
    Sheets fitting = sheets_fitting(opening->arena, sheets, table);
    if (table_has_needs(table) && !table->year && !opening->cubes.count)
        fitting = sheets_of_year(opening->arena, fitting, &opening->sources.year);
    if (fitting.count != 1)
        fail_to_find(opening, table, sheets, fitting);
    const Grid *grid = fitting.items[0]->grid;
    if (grid->fault)
        fail(STATUS_BAD_INPUT, "%s", grid->fault);
    return fitting.items[0];
}

static void check_all_are_used(const Opening *opening) {
    const Sources *sources = &opening->sources;
    for (int i = 0; i < opening->given.count; i++) {
        const char *file = opening->given.items[i]->grid->file;
        bool is_used = false;
        for (int t = 0; t < sources->recipe.tables.count; t++)
            is_used = is_used || text_equal(sources->sheets[t]->grid->file, file);
        if (!is_used)
            fail(STATUS_BAD_INPUT,
                 CODE("file-unused") PLACE("%s") " holds no table that %s reads" ADVICE "; leave it out", file,
                 sources->recipe.name);
    }
}

static void check_year_can_be_picked(const Sources *sources) {
    for (int t = 0; t < sources->recipe.tables.count; t++)
        if (table_has_needs(&sources->recipe.tables.items[t]) || sources->recipe.tables.items[t].year)
            return;
    fail(STATUS_BAD_INPUT,
         CODE("setting-not-used")
             SETTING("where") " picks from files with several years, and %s is a recipe for one" ADVICE
                              "; leave it out",
         sources->recipe.name);
}

Sources sources_open(Arena *arena, const File *files, int count, Texts where, const TableSource *source) {
    Opening opening = {.arena = arena, .source = source, .sources.name = files[0].name};
    Sources *sources = &opening.sources;
    for (int i = 0; i < count; i++)
        take_file(&opening, files[i]);
    DataSets data_sets = {0};
    if (opening.cubes.count && opening.given.count)
        fail(STATUS_BAD_INPUT,
             CODE("file-unused")
                 PLACE("%s") " is no data set, as %s is" ADVICE
                             "; give it as it was downloaded, in JSON-stat, SDMX-CSV or TSV, or leave it out",
             opening.given.items[0]->grid->file, opening.cubes.items[0].file);
    if (opening.cubes.count) {
        data_sets = eurostat_slice(arena, opening.cubes.items, opening.cubes.count, where);
        add_sheets(arena, data_sets.tables, true, &opening.given);
        sources->sector_accounts = data_sets.sector_accounts;
    } else {
        sources->year = year_picked(where);
    }
    if (!opening.has_recipe)
        take_layout(&opening);
    if (sources->year)
        check_year_can_be_picked(sources);
    Recipe *recipe = &sources->recipe;
    recipe->title = recipe->title ? recipe->title : data_sets.title;
    recipe->units = recipe->units ? recipe->units : data_sets.units;
    sources->sheets = NEW(arena, Sheet *, recipe->tables.count);
    for (int t = 0; t < recipe->tables.count; t++)
        sources->sheets[t] = choose_sheet(&opening, &recipe->tables.items[t]);
    check_all_are_used(&opening);
    return *sources;
}
