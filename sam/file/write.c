/* Writes a SAM as a square table, a list of cells or GAMS text, or hands it to another format's writer. */
#include "sam/file/write.h"

#include <string.h>

#include "base/number.h"
#include "sam/file/stream.h"
#include "sam/file/stream_write.h"
#include "sam/file/write_symbols.h"
#include "sam/file/write_xlsx.h"
#include "table/csv.h"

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
            PUSH(arena, cells, (Cell){.row = i, .column = i, .value = 0});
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
                 CODE("name-not-writable")
                     PLACE("%s") ": GAMS cannot hold the label %s, as its labels ignore case, and have at most 63 "
                                 "characters, one kind of quote and one %%" ADVICE
                                 "; rename it with " OF_COMMAND("sam-aggregate") SETTING("map"),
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

void sam_write(Buffer *out, const Sam *sam, const char *format) {
    if (text_equal(format, "csv"))
        write_square(out, sam);
    else if (text_equal(format, "long"))
        write_long(out, sam);
    else if (text_equal(format, "gams"))
        write_gams(out, sam);
    else if (text_equal(format, "gdx"))
        gdx_write_sam(out, sam);
    else if (text_equal(format, "har"))
        har_write_sam(out, sam);
    else if (text_equal(format, "xlsx"))
        xlsx_write_sam(out, sam);
    else
        stream_write(out, sam, NULL);
}
