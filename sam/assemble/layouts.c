/* Lists the built-in layouts, and tries each on a file's sheets. */
#include "sam/assemble/layouts.h"

#include <string.h>

#include "base/built_in.h"
#include "sam/assemble/codes.h"
#include "sam/assemble/file_kind.h"
#include "sam/assemble/sdmx.h"
#include "table/read.h"
#include "table/workbook/workbook.h"

Texts layout_names(Arena *arena) {
    BuiltInFiles files = built_in_folder(arena, "layouts/");
    Texts names = {0};
    for (int i = 0; i < files.count; i++) {
        const char *name = strrchr(files.items[i]->name, '/') + 1;
        PUSH(arena, names, text_slice(arena, name, strcspn(name, ".")));
    }
    return names;
}

File layout_file(Arena *arena, const char *name) {
    const File *file = built_in_file(text_format(arena, "layouts/%s.yaml", name));
    if (!file) {
        Texts names = layout_names(arena);
        fail(STATUS_BAD_INPUT, CODE("unknown-choice") "there is no layout %s%s" ADVICE "; choose from %s", name,
             text_suggestion(arena, name, names.items, names.count),
             text_list(arena, names.items, names.count, names.count));
    }
    return (File){.name = name, .bytes = file->bytes, .length = file->length};
}

static Recipe layout_read(Arena *arena, const char *name) {
    File file = layout_file(arena, name);
    file.name = text_format(arena, "the layout %s", name);
    return recipe_read(arena, file);
}

static int tables_held(const Recipe *layout, Sheets sheets) {
    int held = 0;
    for (int t = 0; t < layout->tables.count; t++)
        for (int i = 0; i < sheets.count; i++)
            if (grid_has_needs(sheets.items[i]->grid, &layout->tables.items[t])) {
                held++;
                break;
            }
    return held;
}

Recipe *layout_of(Arena *arena, Sheets sheets, bool are_data_sets) {
    Texts names = layout_names(arena);
    Recipe *best = NULL;
    int most = 0;
    for (int i = 0; i < names.count; i++) {
        Recipe layout = layout_read(arena, names.items[i]);
        if (layout.reads_data_sets != are_data_sets)
            continue;
        int held = tables_held(&layout, sheets);
        bool is_whole = held == layout.tables.count;
        if (held > most || (held == most && is_whole) || (are_data_sets && !best)) {
            best = COPY(arena, &layout, 1);
            most = held;
        }
    }
    return best;
}

static bool has_booked_line(const RecipeTable *table) {
    for (int i = 0; i < table->lines.count; i++)
        if (line_is_booked(&table->lines.items[i]))
            return true;
    return false;
}

/* The tables by which a file is known unasked. A bare make matrix has too few codes to be sure by. */
static RecipeTables telling_tables(Arena *arena) {
    Texts names = layout_names(arena);
    RecipeTables tables = {0};
    for (int i = 0; i < names.count; i++) {
        Recipe layout = layout_read(arena, names.items[i]);
        for (int t = 0; !layout.reads_data_sets && t < layout.tables.count; t++)
            if (has_booked_line(&layout.tables.items[t]))
                PUSH(arena, tables, layout.tables.items[t]);
    }
    return tables;
}

/* Each table needs a rare code among its columns, so most text is turned away without being parsed. */
static bool text_may_be_layout(Arena *arena, const char *text, RecipeTables tables) {
    for (int t = 0; t < tables.count; t++) {
        Texts choices = text_split(arena, tables.items[t].needs[true].items[0], '|');
        for (int c = 0; c < choices.count; c++)
            if (strstr(text, text_slice(arena, choices.items[c], strcspn(choices.items[c], "*?["))))
                return true;
    }
    return strstr(text, "OBS_VALUE") != NULL;
}

typedef struct {
    Arena *arena;
    File file;
    GridSettings settings;
    bool is_known;
} Trial;

static bool is_eurostat_csv(Arena *arena, const Grid *grid) {
    if (!grid_is_sdmx_csv(grid))
        return false;
    Texts dimensions = text_split(arena, "ind_*, induse*, na_item*", ',');
    for (int k = 0; k < grid_seek(grid, grid->entries.items[0].row + 1, 0); k++)
        if (pattern_matching(dimensions, grid->entries.items[k].text))
            return true;
    return false;
}

/* A SAM may have a layout's codes, but then has them on both of its sides. */
static bool is_surely_table(const Grid *grid, const RecipeTable *table) {
    return grid_has_needs(grid, table) && !code_heads_row_and_column(grid, table->needs[true].items[0]);
}

static void try_file(void *data) {
    Trial *trial = data;
    Arena *arena = trial->arena;
    File text;
    trial->is_known = file_kind(arena, trial->file, trial->settings.encoding, &text) != FILE_OTHER;
    if (trial->is_known)
        return;
    RecipeTables tables = telling_tables(arena);
    const char *words = file_is_workbook(text) ? workbook_shared_text(arena, text) : text.bytes;
    if (words && !text_may_be_layout(arena, words, tables))
        return;
    Grids grids = grids_read(arena, trial->file, trial->settings);
    trial->is_known = grids.count && is_eurostat_csv(arena, grids.items[0]);
    for (int i = 0; i < grids.count; i++)
        for (int t = 0; t < tables.count; t++)
            trial->is_known = trial->is_known || is_surely_table(grids.items[i], &tables.items[t]);
}

bool file_is_recipe_or_layout(Arena *arena, File file, GridSettings settings) {
    Trial trial = {.arena = arena_new(arena), .file = file, .settings = settings};
    attempt_quietly(try_file, &trial, NULL);
    arena_free(trial.arena);
    return trial.is_known;
}
