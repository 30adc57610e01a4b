#include "sam/format/write.h"

#include <string.h>

#include "base/number.h"
#include "sam/format/csv.h"
#include "sam/format/spreadsheet.h"
#include "sam/format/stream.h"

static void write_square(Buffer *out, const Sam *sam) {
    for (int column = 0; column < sam->accounts.count; column++)
        if (sam->accounts.items[column].side != SIDE_ROW) {
            buffer_char(out, ',');
            buffer_csv_field(out, sam_name(sam, column));
        }
    buffer_char(out, '\n');
    for (int row = 0, k = 0; row < sam->accounts.count; row++) {
        if (sam->accounts.items[row].side == SIDE_COLUMN)
            continue;
        buffer_csv_field(out, sam_name(sam, row));
        for (int column = 0; column < sam->accounts.count; column++) {
            buffer_text(out, sam->accounts.items[column].side == SIDE_ROW ? "" : ",");
            if (k < sam->cells.count && sam->cells.items[k].row == row && sam->cells.items[k].column == column)
                buffer_number(out, sam->cells.items[k++].value);
        }
        buffer_char(out, '\n');
    }
}

/* The cells, and a zero for each account that has none, so that a list of them loses no account. */
static Cells listed_cells(Arena *arena, const Sam *sam) {
    Cells cells = sam_copy(arena, sam)->cells;
    const Totals *totals = sam_totals(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        if (totals[i].flows == 0)
            PUSH(arena, cells, (Cell){i, i, 0});
    return cells;
}

static void write_long(Buffer *out, const Sam *sam) {
    Cells cells = listed_cells(out->arena, sam);
    buffer_text(out, "row,column,value\n");
    for (int k = 0; k < cells.count; k++) {
        buffer_csv_field(out, sam_name(sam, cells.items[k].row));
        buffer_char(out, ',');
        buffer_csv_field(out, sam_name(sam, cells.items[k].column));
        buffer_char(out, ',');
        buffer_number(out, cells.items[k].value);
        buffer_char(out, '\n');
    }
}

static void write_gams(Buffer *out, const Sam *sam) {
    const char **labels = NEW(out->arena, const char *, sam->accounts.count);
    Names seen = {0};
    buffer_text(out, "Set ac accounts /\n");
    for (int i = 0; i < sam->accounts.count; i++) {
        const char *name = sam_name(sam, i), *key = text_lower(out->arena, name),
                   *quote = strchr(name, '\'') ? "\"" : "'";
        if (strlen(name) > 63 || strstr(name, quote) || text_matches("*%*%*", name) || names_get(&seen, key) >= 0)
            fail(STATUS_INVALID,
                 "%s: GAMS cannot hold the label %s, as its labels ignore case, and have at most 63 characters, one "
                 "kind of quote and one %%; "
                 "rename it with sam-aggregate --map",
                 sam->source, name);
        names_put(out->arena, &seen, key, i);
        labels[i] = text_format(out->arena, "%s%s%s", quote, name, quote);
        buffer_format(out, "  %s\n", labels[i]);
    }
    buffer_text(out, "/;\n\nParameter SAM(ac,ac) payments from the second account to the first /\n");
    Cells cells = listed_cells(out->arena, sam);
    for (int k = 0; k < cells.count; k++) {
        buffer_format(out, "  %s.%s ", labels[cells.items[k].row], labels[cells.items[k].column]);
        buffer_number(out, cells.items[k].value);
        buffer_char(out, '\n');
    }
    buffer_text(out, "/;\n");
}

static Style block_style(const Sam *sam, int row, int column) {
    return role_family(sam_role(sam, row)) % 2 == role_family(sam_role(sam, column)) % 2 ? STYLE_NUMBER
                                                                                         : STYLE_SHADED_NUMBER;
}

static void write_workbook(Buffer *out, const Sam *sam) {
    Spreadsheet *book = spreadsheet_new(out->arena);
    int count = sam->accounts.count, first = 1;
    for (int i = 0; i < count; i++)
        first = sam->accounts.items[i].description ? 2 : first;
    spreadsheet_sheet(book, "SAM", 1, first, first == 2 ? 36 : 16);
    const Totals *totals = sam_totals(out->arena, sam);
    spreadsheet_text(book, 0, 0, sam->title, STYLE_HEADING);
    spreadsheet_text(book, 0, first + count, "Total", STYLE_HEADING);
    spreadsheet_text(book, 1 + count, first - 1, "Total", STYLE_HEADING);
    for (int i = 0; i < count; i++) {
        spreadsheet_text(book, 0, first + i, sam_name(sam, i), STYLE_HEADING);
        spreadsheet_text(book, 1 + i, 0, sam->accounts.items[i].description, STYLE_TEXT);
        spreadsheet_text(book, 1 + i, first - 1, sam_name(sam, i), STYLE_HEADING);
        spreadsheet_number(book, 1 + i, first + count, totals[i].receipts, STYLE_TOTAL);
        spreadsheet_number(book, 1 + count, first + i, totals[i].payments, STYLE_TOTAL);
        for (int j = 0; count <= 600 && j < count; j++) /* beyond that, shading empty cells makes the file huge */
            if (block_style(sam, i, j) == STYLE_SHADED_NUMBER)
                spreadsheet_text(book, 1 + i, first + j, NULL, STYLE_SHADED_NUMBER);
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        spreadsheet_number(book, 1 + cell.row, first + cell.column, cell.value,
                           block_style(sam, cell.row, cell.column));
    }
    spreadsheet_close(book, out);
}

void sam_write(Buffer *out, const Sam *sam, const char *format) {
    if (text_equal(format, "csv"))
        write_square(out, sam);
    else if (text_equal(format, "long"))
        write_long(out, sam);
    else if (text_equal(format, "gams"))
        write_gams(out, sam);
    else if (text_equal(format, "xlsx"))
        write_workbook(out, sam);
    else
        stream_write(out, sam);
}
