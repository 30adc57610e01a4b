/* Reads a SAM from a stream or a table, and transposes it if asked. */
#include "sam/file/read.h"

#include <string.h>

#include "base/encoding.h"
#include "sam/file/stream.h"
#include "sam/file/stream_read.h"
#include "sam/find/find.h"

static void transpose(Sam *sam) {
    for (int k = 0; k < sam->cells.count; k++)
        sam->cells.items[k] = (Cell){sam->cells.items[k].column, sam->cells.items[k].row, sam->cells.items[k].value};
    for (Account *account = sam->accounts.items; account < sam->accounts.items + sam->accounts.count; account++) {
        double row_total = account->printed_row_total;
        account->printed_row_total = account->printed_column_total;
        account->printed_column_total = row_total;
        account->side = account->side == SIDE_BOTH ? SIDE_BOTH : account->side == SIDE_ROW ? SIDE_COLUMN : SIDE_ROW;
    }
    sam_tidy(sam);
}

/* As a Windows shell or editor saves it. Its declaration goes, as that may name either encoding. */
static File stream_from_utf16(Arena *arena, File file) {
    file = file_decode(arena, file, NULL);
    size_t skipped = text_matches("<?xml*", file.bytes) ? 1 + strcspn(file.bytes + 1, "<") : 0;
    return (File){file.name, file.bytes + skipped, file.length - skipped};
}

Sam *sam_read_with_parts(Arena *arena, File file, const ReadSettings *settings, Element *later_parts) {
    if (!file.length)
        fail(STATUS_BAD_INPUT, "%s is empty; if it comes from a pipe, see the earlier command's error", file.name);
    Arena *scratch = arena_new(arena);
    if (strncmp(file.bytes, "\xFF\xFE<", 3) == 0)
        file = stream_from_utf16(arena, file);
    Sam *sam =
        stream_recognised(file) ? stream_read(arena, file, later_parts) : find_sam(arena, scratch, file, settings);
    const Totals *totals = sam_totals(scratch, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        if (!(totals[i].flows < 1e150))
            fail(STATUS_BAD_INPUT, "%s: the flows of %s are too large to compute with; use larger units", file.name,
                 sam_name(sam, i));
    arena_free(scratch);
    if (settings->transpose)
        transpose(sam);
    return sam;
}

Sam *sam_read(Arena *arena, File file, const ReadSettings *settings) {
    return sam_read_with_parts(arena, file, settings, element_new(arena, "samkit"));
}
