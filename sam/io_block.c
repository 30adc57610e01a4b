/* Tries each early row as the headings and each early column as the labels, and follows their common names. */
#include "sam/io_block.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/words.h"
#include "table/headed_file.h"
#include "table/read.h"

enum { MOST_HEADING_ROWS = 30, MOST_LABEL_COLUMNS = 10, FEWEST_SECTORS = 2 };

typedef struct {
    const Grid *grid;
    int heading_row, label_column;
    int first_row, first_column, size;
} Square;

/* Eurostat writes CPA_A01 for the product of the industry A01, and the OECD TTL_01 or DOM_01 for that of D01. */
static const char *sector_key(Arena *arena, const char *label) {
    static const char *const prefixes[] = {"cpa_", "ttl_", "dom_"};
    const char *key = label ? label_key(arena, label) : "";
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(key, prefixes[i]))
            return key + strlen(prefixes[i]);
    return key + (key[0] == 'd' && key[1] >= '0' && key[1] <= '9');
}

static bool names_agree(Arena *arena, Square square, int offset) {
    const char *row = sector_key(arena, grid_text(square.grid, square.first_row + offset, square.label_column));
    const char *column = sector_key(arena, grid_text(square.grid, square.heading_row, square.first_column + offset));
    return *row && text_equal(row, column) && !key_suggests_total(row);
}

/* The block starts within a few lines of its headings and labels, as other levels of them may come between. */
static Square largest_under(Arena *arena, const Grid *grid, int heading_row, int label_column) {
    Square best = {0};
    for (int down = 1; down <= MOST_LABEL_COLUMNS; down++)
        for (int across = 1; across <= MOST_LABEL_COLUMNS; across++) {
            Square square = {grid, heading_row, label_column, heading_row + down, label_column + across};
            while (names_agree(arena, square, square.size))
                square.size++;
            best = square.size > best.size ? square : best;
        }
    return best;
}

static Square largest_square(Arena *arena, Grids sheets) {
    Square best = {0};
    for (int s = 0; s < sheets.count; s++)
        for (int row = 0; !sheets.items[s]->fault && row < MOST_HEADING_ROWS; row++)
            for (int column = 0; column < MOST_LABEL_COLUMNS; column++) {
                Arena *scratch = arena_new(arena);
                Square square = largest_under(scratch, sheets.items[s], row, column);
                arena_free(scratch);
                best = square.size > best.size ? square : best;
            }
    return best;
}

static double figure_at(const Grid *grid, int row, int column) {
    const Entry *entry = grid_at(grid, row, column);
    return !entry || entry_is_placeholder(entry) ? 0 : grid_number(grid, entry);
}

/* A row across the block's columns, or a column down its rows. Its values are NULL if it has no number there. */
static IoLine line_at(Arena *arena, Square square, int line, bool is_row) {
    const Grid *grid = square.grid;
    IoLine read = {.name =
                       is_row ? grid_text(grid, line, square.label_column) : grid_text(grid, square.heading_row, line)};
    for (int before = is_row ? 0 : square.heading_row; before < (is_row ? square.first_column : square.first_row);
         before++) {
        const Entry *label = is_row ? grid_at(grid, line, before) : grid_at(grid, before, line);
        if (label && label->kind == ENTRY_TEXT)
            PUSH(arena, read.labels, label->text);
    }
    if (!read.name)
        read.name =
            read.labels.count ? read.labels.items[0] : text_format(arena, "%s %d", is_row ? "row" : "column", line + 1);
    bool has_number = is_row && line < square.first_row + square.size;
    for (int k = 0; k < square.size; k++) {
        const Entry *entry =
            is_row ? grid_at(grid, line, square.first_column + k) : grid_at(grid, square.first_row + k, line);
        has_number = has_number || (entry && entry->kind == ENTRY_NUMBER);
    }
    read.values = has_number ? NEW(arena, double, square.size) : NULL;
    for (int k = 0; has_number && k < square.size; k++)
        read.values[k] =
            is_row ? figure_at(grid, line, square.first_column + k) : figure_at(grid, square.first_row + k, line);
    return read;
}

static IoLines lines_between(Arena *arena, Square square, int first, int last, bool are_rows) {
    IoLines lines = {0};
    for (int line = first; line <= last; line++) {
        IoLine read = line_at(arena, square, line, are_rows);
        if (read.values)
            PUSH(arena, lines, read);
    }
    return lines;
}

IoBlock io_block_find(Arena *arena, File file, const ReadSettings *settings) {
    if (settings->transpose || settings->range)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") "an input-output table is read whole, with its sellers in the rows" ADVICE
                                       "; leave out " SETTING("%s"),
             settings->range ? "range" : "transpose");
    GridSettings reading = {.sheet = settings->sheet,
                            .encoding = settings->encoding,
                            .decimal = settings->decimal,
                            .symbol = settings->symbol,
                            .where = settings->where};
    Square square = largest_square(arena, grids_read(arena, file, reading));
    if (square.size < FEWEST_SECTORS)
        fail(STATUS_BAD_INPUT,
             CODE("io-no-block")
                 PLACE("%s") " has no rows and columns that name the same sectors in the same order" ADVICE
                             "; give a symmetric table, or make a SAM of supply and use tables with sam-build",
             file.name);
    headed_take_sheet(arena, square.grid);
    Area whole = grid_extent(square.grid);
    Area block = {square.first_row, square.first_column, square.first_row + square.size - 1,
                  square.first_column + square.size - 1};
    const char *range = area_reference(arena, block);
    return (IoBlock){.range = square.grid->sheet ? text_format(arena, "%s!%s", square.grid->sheet, range) : range,
                     .sectors = lines_between(arena, square, block.first_row, block.last_row, true),
                     .rows_below = lines_between(arena, square, block.last_row + 1, whole.last_row, true),
                     .columns_beside = lines_between(arena, square, block.last_column + 1, whole.last_column, false)};
}
