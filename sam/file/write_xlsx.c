/* Lays a SAM out on a sheet, with its totals and its blocks shaded by role. */
#include "sam/file/write_xlsx.h"

#include "base/label.h"
#include "table/grid.h"
#include "table/workbook/spreadsheet.h"

enum { MOST_SHADED = 600 }; /* accounts; with more, shading the empty cells would make the file huge */
enum { LABEL_WIDTH = 16, DESCRIPTION_WIDTH = 36 };

/* Where each account lies on the sheet, or 0 on a side that it lacks. The totals come last. */
typedef struct {
    int *rows, *columns;
    int label_column, total_row, total_column;
} Places;

static Places place_accounts(Arena *arena, const Sam *sam) {
    int count = sam->accounts.count;
    Places places = {NEW(arena, int, count), NEW(arena, int, count), .total_row = 1};
    for (int i = 0; i < count; i++)
        places.label_column |= sam->accounts.items[i].description != NULL;
    places.total_column = places.label_column + 1;
    for (int i = 0; i < count; i++) {
        if (sam->accounts.items[i].side != SIDE_COLUMN)
            places.rows[i] = places.total_row++;
        if (sam->accounts.items[i].side != SIDE_ROW)
            places.columns[i] = places.total_column++;
    }
    return places;
}

/* Runs of accounts in one family of roles are numbered, and their blocks shaded like a chessboard. */
static int *number_runs(Arena *arena, const Sam *sam) {
    int *runs = NEW(arena, int, sam->accounts.count);
    for (int i = 1; i < sam->accounts.count; i++)
        runs[i] = runs[i - 1] + (role_family(sam_role(sam, i)) != role_family(sam_role(sam, i - 1)));
    return runs;
}

static Style block_style(const int *runs, int row, int column) {
    return (runs[row] + runs[column]) % 2 ? STYLE_SHADED_NUMBER : STYLE_NUMBER;
}

/* A name for the totals that no account has. */
static const char *total_label(Arena *arena, const Sam *sam) {
    for (int i = 0; i < sam->accounts.count; i++)
        if (text_equal(label_key(arena, sam_name(sam, i)), "total"))
            return "Grand total";
    return "Total";
}

static void write_borders(Spreadsheet *book, Arena *arena, const Sam *sam, Places places) {
    const Totals *totals = sam_totals(arena, sam);
    const char *total = total_label(arena, sam);
    spreadsheet_text(book, 0, 0, sam->title, STYLE_HEADING);
    spreadsheet_text(book, 0, places.total_column, total, STYLE_NUMBERS_HEADING);
    spreadsheet_text(book, places.total_row, places.label_column, total, STYLE_HEADING);
    for (int i = 0; i < sam->accounts.count; i++) {
        if (places.rows[i]) {
            spreadsheet_text(book, places.rows[i], 0, sam->accounts.items[i].description, STYLE_TEXT);
            spreadsheet_text(book, places.rows[i], places.label_column, sam_name(sam, i), STYLE_HEADING);
            spreadsheet_number(book, places.rows[i], places.total_column, totals[i].receipts, STYLE_TOTAL);
        }
        if (places.columns[i]) {
            spreadsheet_text(book, 0, places.columns[i], sam_name(sam, i), STYLE_NUMBERS_HEADING);
            spreadsheet_number(book, places.total_row, places.columns[i], totals[i].payments, STYLE_TOTAL);
        }
    }
}

void xlsx_write_sam(Buffer *out, const Sam *sam) {
    Arena *scratch = arena_new(out->arena);
    Places places = place_accounts(scratch, sam);
    const int *runs = number_runs(scratch, sam);
    Spreadsheet *book = spreadsheet_new(scratch);
    spreadsheet_sheet(book, "SAM", 1, places.label_column + 1, places.label_column ? DESCRIPTION_WIDTH : LABEL_WIDTH);
    write_borders(book, scratch, sam, places);
    int shaded = sam->accounts.count <= MOST_SHADED ? sam->accounts.count : 0;
    for (int i = 0; i < shaded; i++)
        for (int j = 0; j < shaded; j++)
            if (places.rows[i] && places.columns[j] && block_style(runs, i, j) == STYLE_SHADED_NUMBER)
                spreadsheet_text(book, places.rows[i], places.columns[j], NULL, STYLE_SHADED_NUMBER);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        spreadsheet_number(book, places.rows[cell.row], places.columns[cell.column], cell.value,
                           block_style(runs, cell.row, cell.column));
    }
    spreadsheet_close(book, out);
    arena_free(scratch);
}
