/* Tries each early row as the headings and each early column as the labels, and follows their common names. */
#include "sam/io_block.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/words.h"
#include "table/headed_file.h"
#include "table/read.h"

enum { MOST_HEADING_ROWS = 30, MOST_LEVELS = 10, FEWEST_SECTORS = 2 };

typedef struct {
    const Grid *grid;
    int heading_row, label_column;
    Names columns_by_key;
    Ints rows, columns; /* of each sector, in the order of the rows */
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

/* These name a row and a column in many tables, and are no sectors. */
static bool may_be_sector(Arena *arena, const char *key) {
    return *key && !key_suggests_total(key) && !heading_is(arena, key, "import*, p7, output*, p1, taxes*");
}

static int column_of_row(Arena *arena, const Square *square, int row) {
    const char *key = sector_key(arena, grid_text(square->grid, row, square->label_column));
    return may_be_sector(arena, key) ? names_get(&square->columns_by_key, key) : -1;
}

static bool is_blank(const Grid *grid, int row) {
    int first = grid_seek(grid, row, 0);
    return first == grid->entries.count || grid->entries.items[first].row != row;
}

/* The block starts within a few rows of its headings, as other levels of them may come between. It ends at the first
 * row that names no column. */
static Square square_under(Arena *arena, const Grid *grid, int heading_row, int label_column) {
    Square square = {grid, heading_row, label_column};
    for (int k = grid_seek(grid, heading_row, label_column + 1);
         k < grid->entries.count && grid->entries.items[k].row == heading_row; k++) {
        const char *key = sector_key(arena, grid_text(grid, heading_row, grid->entries.items[k].column));
        if (names_get(&square.columns_by_key, key) < 0)
            names_put(arena, &square.columns_by_key, key, grid->entries.items[k].column);
    }
    int last_row = grid->entries.count ? grid->entries.items[grid->entries.count - 1].row : 0;
    for (int row = heading_row + 1; row <= last_row && (square.rows.count || row <= heading_row + MOST_LEVELS); row++) {
        int column = column_of_row(arena, &square, row);
        if (column >= 0) {
            PUSH(arena, square.rows, row);
            PUSH(arena, square.columns, column);
        } else if (square.rows.count && !is_blank(grid, row)) {
            break;
        }
    }
    return square;
}

static Square largest_square(Arena *arena, Grids sheets) {
    Square best = {0};
    for (int s = 0; s < sheets.count; s++)
        for (int row = 0; !sheets.items[s]->fault && row < MOST_HEADING_ROWS; row++)
            for (int column = 0; column < MOST_LEVELS; column++) {
                Arena *scratch = arena_new(arena);
                if (square_under(scratch, sheets.items[s], row, column).rows.count > best.rows.count)
                    best = square_under(arena, sheets.items[s], row, column);
                arena_free(scratch);
            }
    return best;
}

static Area area_of(const Square *square) {
    Area area = {square->rows.items[0], square->columns.items[0], square->rows.items[square->rows.count - 1], 0};
    for (int k = 0; k < square->columns.count; k++) {
        int column = square->columns.items[k];
        area.first_column = column < area.first_column ? column : area.first_column;
        area.last_column = column > area.last_column ? column : area.last_column;
    }
    return area;
}

/* Otherwise the sectors after a stray row would be taken for primary inputs. */
static void refuse_sectors_below(Arena *arena, const Square *square, Area block) {
    int found = 0;
    for (int row = block.last_row + 1; row <= grid_extent(square->grid).last_row; row++)
        if (column_of_row(arena, square, row) >= 0 && ++found == FEWEST_SECTORS)
            grid_fail(
                square->grid, block.last_row + 1, square->label_column,
                CODE("io-not-symmetric") "this row has no column of its name, but sectors follow it" ADVICE
                                         "; a symmetric table has one row and one column for each sector, with no "
                                         "subtotal among them");
}

static double figure_at(const Grid *grid, int row, int column) {
    const Entry *entry = grid_at(grid, row, column);
    return !entry || entry_is_dash(entry) ? 0 : grid_number(grid, entry);
}

/* A row across the sectors' columns, or a column down their rows. Its values are NULL if it has no number there. */
static IoLine line_at(Arena *arena, const Square *square, int line, bool is_row) {
    const Grid *grid = square->grid;
    Area block = area_of(square);
    Ints across = is_row ? square->columns : square->rows;
    IoLine read = {.name = is_row ? grid_text(grid, line, square->label_column)
                                  : grid_text(grid, square->heading_row, line)};
    for (int before = is_row ? 0 : square->heading_row; before < (is_row ? block.first_column : block.first_row);
         before++) {
        const Entry *label = is_row ? grid_at(grid, line, before) : grid_at(grid, before, line);
        if (label && label->kind == ENTRY_TEXT)
            PUSH(arena, read.labels, label->text);
    }
    if (!read.name)
        read.name =
            read.labels.count ? read.labels.items[0] : text_format(arena, "%s %d", is_row ? "row" : "column", line + 1);
    bool has_number = is_row && line <= block.last_row;
    for (int k = 0; k < across.count; k++) {
        const Entry *entry = is_row ? grid_at(grid, line, across.items[k]) : grid_at(grid, across.items[k], line);
        has_number = has_number || (entry && entry->kind == ENTRY_NUMBER);
    }
    read.values = has_number ? NEW(arena, double, across.count) : NULL;
    for (int k = 0; has_number && k < across.count; k++)
        read.values[k] = is_row ? figure_at(grid, line, across.items[k]) : figure_at(grid, across.items[k], line);
    return read;
}

static IoLines lines_between(Arena *arena, const Square *square, int first, int last, bool are_rows) {
    IoLines lines = {0};
    for (int line = first; line <= last; line++) {
        IoLine read = are_rows && is_blank(square->grid, line) ? (IoLine){0} : line_at(arena, square, line, are_rows);
        if (read.values)
            PUSH(arena, lines, read);
    }
    return lines;
}

IoBlock io_block_find(Arena *arena, File file, const ReadSettings *settings) {
    if (settings->transpose || settings->range)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used") "an input-output table is read whole, with its sellers in the rows" ADVICE
                                      "; leave out " SETTING("%s"),
             settings->range ? "range" : "transpose");
    GridSettings reading = {.sheet = settings->sheet,
                            .encoding = settings->encoding,
                            .decimal = settings->decimal,
                            .symbol = settings->symbol,
                            .where = settings->where};
    Square square = largest_square(arena, grids_read(arena, file, reading));
    if (square.rows.count < FEWEST_SECTORS)
        fail(STATUS_BAD_INPUT,
             CODE("io-not-symmetric")
                 PLACE("%s") " has no rows and columns that name the same sectors" ADVICE
                             "; give a symmetric table, or make a SAM of supply and use tables with sam-build",
             file.name);
    headed_take_sheet(arena, square.grid);
    Area whole = grid_extent(square.grid), block = area_of(&square);
    refuse_sectors_below(arena, &square, block);
    const char *range = area_reference(arena, block);
    return (IoBlock){.range = square.grid->sheet ? text_format(arena, "%s!%s", square.grid->sheet, range) : range,
                     .sectors = lines_between(arena, &square, block.first_row, block.last_row, true),
                     .rows_below = lines_between(arena, &square, block.last_row + 1, whole.last_row, true),
                     .columns_beside = lines_between(arena, &square, block.last_column + 1, whole.last_column, false)};
}
