/* Finds the years that sheets or rows are of, and takes the one asked for. */
#include "sam/assemble/years.h"

#include <string.h>

#include "sam/assemble/codes.h"

enum { TITLE_ROWS = 5, YEAR_DIGITS = 4, MOST_YEARS_SHOWN = 30 };

const char *year_picked(Texts where) {
    const char *year = NULL;
    for (int w = 0; w < where.count; w++) {
        if (!text_matches("year=?*", where.items[w]) && !text_matches("time=?*", where.items[w]))
            fail(STATUS_BAD_INPUT,
                 CODE("bad-setting")
                     SETTING("where") " cannot be %s, as only a year can be picked from these tables" ADVICE
                                      "; give one as in year=2014, or leave it out",
                 where.items[w]);
        year = strchr(where.items[w], '=') + 1;
    }
    return year;
}

static bool is_year(const char *text) {
    return text && (code_matches("19[0-9][0-9]", text) || code_matches("20[0-9][0-9]", text));
}

/* The year in a name such as BEL2020ttl.csv, if it has one and no more. */
static const char *year_within(Arena *arena, const char *name) {
    const char *year = NULL;
    for (size_t digits; name && *name; name += digits ? digits : 1) {
        digits = strspn(name, "0123456789");
        if (digits != YEAR_DIGITS || !is_year(text_slice(arena, name, digits)))
            continue;
        if (year)
            return NULL;
        year = text_slice(arena, name, digits);
    }
    return year;
}

/* A title of a year alone has its row to itself. */
static const char *year_of_sheet(Arena *arena, const Grid *grid) {
    const char *year = year_within(arena, grid->sheet);
    for (int row = 0; !year && row < TITLE_ROWS; row++)
        if (grid_seek(grid, row + 1, 0) == grid_seek(grid, row, 0) + 1 && is_year(grid_text(grid, row, 0)))
            year = grid_text(grid, row, 0);
    return year ? year : year_within(arena, grid->file + strlen(path_folder(arena, grid->file)));
}

static void add_year(Arena *arena, Texts *years, const char *year) {
    if (year && text_position(years->items, years->count, year) < 0)
        PUSH(arena, *years, year);
}

static void choose_year(Arena *arena, const char *place, Texts years, const char **year) {
    const char *list = text_list(arena, years.items, years.count, MOST_YEARS_SHOWN), *latest = years.items[0];
    for (int i = 1; i < years.count; i++)
        latest = strcmp(years.items[i], latest) > 0 ? years.items[i] : latest;
    if (!*year && years.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("several-slices") PLACE("%s") " has several years: %s" ADVICE
                                                "; pick one, as with " REMEDY_WITH("where", "year=%s"),
             place, list, latest);
    if (*year && text_position(years.items, years.count, *year) < 0)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice") PLACE("%s") " has no year %s, but only %s" ADVICE
                                               "; take one year that all the tables have",
             place, *year, list);
    if (!*year)
        *year = latest;
}

Sheets sheets_of_year(Arena *arena, Sheets sheets, const char **year) {
    Texts years = {0};
    for (int i = 0; i < sheets.count; i++)
        add_year(arena, &years, year_of_sheet(arena, sheets.items[i]->grid));
    if (!years.count)
        return sheets;
    choose_year(arena, sheets.items[0]->grid->file, years, year);
    Sheets chosen = {0};
    for (int i = 0; i < sheets.count; i++)
        if (text_equal(year_of_sheet(arena, sheets.items[i]->grid), *year))
            PUSH(arena, chosen, sheets.items[i]);
    return chosen;
}

void choose_year_in_column(const Sheet *sheet, int column, int heading_row, const char **year) {
    const Grid *grid = sheet->grid;
    Texts years = {0};
    for (int k = grid_seek(grid, heading_row + 1, 0); k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->column == column && is_year(grid_text(grid, entry->row, column)))
            add_year(grid->arena, &years, grid_text(grid, entry->row, column));
    }
    if (!years.count)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice") PLACE("%s") " has no years" ADVICE "; correct the recipe's year, or the table",
             line_place(sheet, (SheetLine){.is_column = true, .position = column}));
    choose_year(grid->arena, grid->file, years, year);
}
