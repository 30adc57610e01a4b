/* Reads a SAM from a stream or a table, and transposes it if asked. */
#include "sam/file/read.h"

#include <string.h>

#include "base/encoding.h"
#include "sam/file/stream.h"
#include "sam/file/stream_read.h"
#include "sam/find/find.h"

static void transpose(Sam *sam) {
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        sam->cells.items[k] = (Cell){.row = cell.column, .column = cell.row, .value = cell.value};
    }
    for (int i = 0; i < sam->accounts.count; i++) {
        Account *account = &sam->accounts.items[i];
        double row_total = account->printed_row_total;
        account->printed_row_total = account->printed_column_total;
        account->printed_column_total = row_total;
        if (account->side != SIDE_BOTH)
            account->side = account->side == SIDE_ROW ? SIDE_COLUMN : SIDE_ROW;
    }
    sam_tidy(sam);
}

/* As a Windows shell or editor saves it. Its declaration goes, as that may name either encoding. */
static File stream_from_utf16(Arena *arena, File file) {
    file = file_decode(arena, file, NULL);
    size_t skipped = text_matches("<?xml*", file.bytes) ? 1 + strcspn(file.bytes + 1, "<") : 0;
    return (File){.name = file.name, .bytes = file.bytes + skipped, .length = file.length - skipped};
}

/* sam-check opens its text and its JSON with the SAM's figures. */
static bool is_report_of_check(Arena *arena, File file) {
    enum { OPENING = 200 };
    char *opening = text_slice(arena, file.bytes, file.length < OPENING ? file.length : OPENING);
    if (text_matches("{*\"accounts\":*\"nonzero_cells\":*", opening))
        return true;
    opening[strcspn(opening, "\r\n")] = '\0';
    return text_matches("* account*, * cell*, largest gap *valid*", opening);
}

/* The file as a reader should see it. Fails if it is plainly the wrong thing to have been piped. */
static File checked_input(Arena *arena, File file) {
    if (!file.length)
        fail(STATUS_BAD_INPUT,
             CODE("no-input") PLACE("%s") " is empty" ADVICE
                                          "; if it comes from a pipe, see the earlier command's error",
             file.name);
    if (is_report_of_check(arena, file))
        fail(STATUS_BAD_INPUT,
             CODE("no-sam") PLACE("%s") " is a report of sam-check, not a SAM" ADVICE "; give " OF_COMMAND("sam-check")
                 SETTING("pass") " to pass the SAM on",
             file.name);
    return strncmp(file.bytes, "\xFF\xFE<", 3) == 0 ? stream_from_utf16(arena, file) : file;
}

Sam *sam_read_with_parts(Arena *arena, File file, const ReadSettings *settings, Element *later_parts) {
    file = checked_input(arena, file);
    Arena *scratch = arena_new(arena);
    Sam *sam = stream_recognised(file) ? stream_read(arena, file, later_parts)
                                       : find_sam(arena, scratch, file, settings, NULL);
    const Totals *totals = sam_totals(scratch, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        if (!(totals[i].flows < 1e150))
            fail(STATUS_BAD_INPUT,
                 CODE("number-too-large") PLACE("%s") ": the flows of %s are too large to compute with" ADVICE
                                                      "; use larger units",
                 file.name, sam_name(sam, i));
    arena_free(scratch);
    if (settings->transpose)
        transpose(sam);
    return sam;
}

Sam *sam_read(Arena *arena, File file, const ReadSettings *settings) {
    return sam_read_with_parts(arena, file, settings, element_new(arena, "samkit"));
}

Explanation sam_explain(Arena *arena, File file, const ReadSettings *settings) {
    Arena *scratch = arena_new(arena);
    Explanation explanation = {.file = file.name};
    file = checked_input(scratch, file);
    if (stream_recognised(file)) {
        const Sam *sam = sam_read(scratch, file, settings);
        explanation.accounts = sam->accounts.count;
        explanation.cells = sam->cells.count;
        PUSH(arena, explanation.regions,
             (Region){.numbers = sam->cells.count, .use = USE_CELLS, .reason = "the cells of a stream"});
    } else {
        find_sam(arena, scratch, file, settings, &explanation);
    }
    arena_free(scratch);
    return explanation;
}
