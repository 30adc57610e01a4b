/* Applies a correction, and writes it as a command. */
#include "sam/check/correction.h"

#include <string.h>

#include "table/csv.h"

const char *const correction_names[] = {
    [CORRECTION_SET] = "set", [CORRECTION_NEGATE] = "negate", [CORRECTION_MOVE] = "move"};

void correction_apply(Sam *sam, Correction correction) {
    double old = sam_cell(sam, correction.row, correction.column);
    sam_add(sam, correction.row, correction.column, -old);
    sam_add(sam, correction.row, correction.column, correction.value);
    if (correction.kind == CORRECTION_MOVE)
        sam_add(sam, correction.to_row, correction.to_column, old);
    sam_tidy(sam);
}

static void put_account(Buffer *out, const Sam *sam, int account) {
    const char *name = sam_name(sam, account);
    if (out->length)
        buffer_char(out, ',');
    if (strpbrk(name, ",=\""))
        buffer_csv_quoted(out, name);
    else
        buffer_text(out, name);
}

const char *correction_argument(Arena *arena, const Sam *sam, Correction correction) {
    Buffer out = buffer_new(arena);
    put_account(&out, sam, correction.row);
    put_account(&out, sam, correction.column);
    if (correction.kind == CORRECTION_MOVE) {
        put_account(&out, sam, correction.to_row);
        put_account(&out, sam, correction.to_column);
    }
    if (correction.kind == CORRECTION_SET)
        buffer_format(&out, "=%.14g", correction.value);
    return out.text;
}

const char *correction_command(Arena *arena, const Sam *sam, Correction correction) {
    return text_format(arena, OF_COMMAND("sam-clean") REMEDY_WITH("%s", "%s"), correction_names[correction.kind],
                       correction_argument(arena, sam, correction));
}
