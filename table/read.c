/* Telling a file's format from its content, and handing it to that format's reader. */
#include "table/read.h"

#include <string.h>

#include "base/label.h"
#include "table/csv.h"
#include "table/numbers.h"
#include "table/symbols/grids.h"
#include "table/symbols/read.h"
#include "table/workbook/workbook.h"

bool file_is_table(Arena *arena, File *file) {
    if (file_is_workbook(*file) || symbols_read(arena, file, NULL))
        return true;
    const char *name = text_lower(arena, file->name);
    bool may_have_title = text_matches("*.csv", name) || text_matches("*.tsv", name); /* as in "Table 3: shares" */
    for (const char *line = file->bytes; *(line += strspn(line, " \t\r\n")); line += strcspn(line, "\r\n")) {
        char first_mark = line[strcspn(line, ":{,;\t#\r\n")];
        if (first_mark && strchr(",;\t", first_mark))
            return true;
        if (first_mark == '{' || (first_mark == ':' && !may_have_title))
            return false;
    }
    return false;
}

static Grids chosen_sheets(Arena *arena, const char *file, Grids all, GridSettings settings) {
    if (settings.symbol)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used") PLACE("%s") " is not a GAMS, GDX or HAR file, so it has no symbols" ADVICE
                                                  "; leave out " SETTING("symbol") ", or give " SETTING("sheet"),
             file);
    Grids chosen = {0};
    Texts names = {0};
    for (int i = 0; i < all.count; i++) {
        Grid *grid = all.items[i];
        PUSH(arena, names, grid->sheet ? grid->sheet : "none, as it is a text file");
        if (settings.sheet && !label_same(grid->sheet, settings.sheet))
            continue;
        if (!grid->fault) {
            grid_finish(grid);
            grid_read_numbers(grid, settings.decimal);
        }
        PUSH(arena, chosen, grid);
    }
    if (!chosen.count)
        fail(STATUS_BAD_INPUT, CODE("unknown-sheet") PLACE("%s") " has no sheet %s" ADVICE "; its sheets are %s", file,
             settings.sheet ? settings.sheet : "at all", text_list(arena, names.items, names.count, 20));
    return chosen;
}

Grids grids_read(Arena *arena, File file, GridSettings settings) {
    if (file_is_workbook(file))
        return chosen_sheets(arena, file.name, workbook_grids(arena, file, settings), settings);
    SymbolFile *symbols = symbols_read(arena, &file, settings.encoding);
    if (symbols) {
        if (!settings.symbol)
            settings.symbol = settings.sheet; /* the library's one way to name a part of a file */
        return symbol_grids(symbols, settings);
    }
    Grids grids = {0};
    PUSH(arena, grids, csv_grid(arena, file));
    return chosen_sheets(arena, file.name, grids, settings);
}
