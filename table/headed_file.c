/* Reads a file's sheets, and picks the one that holds a table. */
#include "table/headed_file.h"

#include <string.h>

#include "base/message.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    File file;
    GridSettings settings;
    Grids grids;
} Reading;

static void read_grids(void *data) {
    Reading *reading = data;
    reading->grids = grids_read(reading->arena, reading->file, reading->settings);
}

/* The decimal mark can be set for the SAM alone, so any other table needs other advice. */
static _Noreturn void fail_with_own_remedy(Arena *arena, const char *message) {
    if (!text_equal(message_of(arena, message).code, "doubtful-decimal"))
        fail(STATUS_BAD_INPUT, "%s", message);
    fail(STATUS_BAD_INPUT,
         "%s" ADVICE "; add a 0 to its decimals or remove the separator, or save the table as a workbook",
         without_advice(arena, message));
}

Grids headed_sheets(Arena *arena, File file, TableContent content) {
    Reading reading = {.arena = arena, .file = file, .settings.decimal = content == HOLDS_NAMES ? "point" : NULL};
    Failure failure;
    if (!attempt(read_grids, &reading, &failure)) {
        fail_if_fatal(&failure);
        fail_with_own_remedy(arena, failure.message);
    }
    Grids sheets = {0};
    for (int hidden = 0; hidden < 2; hidden++)
        for (int i = 0; i < reading.grids.count; i++) {
            Grid *grid = reading.grids.items[i];
            if (grid->hidden == hidden && (grid->entries.count || grid->fault))
                PUSH(arena, sheets, grid);
        }
    if (!sheets.count)
        warning(CODE("nothing-in-file") PLACE("%s") " is empty, so it changes nothing", file.name);
    return sheets;
}

void headed_take_sheet(Arena *arena, const Grid *sheet) {
    if (sheet->fault)
        fail_with_own_remedy(arena, sheet->fault);
    for (int i = 0; i < sheet->warnings.count; i++)
        warning("%s", sheet->warnings.items[i]);
    if (sheet->hidden)
        warning(CODE("hidden-sheet") PLACE("%s") ": this sheet is hidden, and is read all the same" ADVICE
                                                 "; delete it if it is out of date",
                sheet_place(arena, sheet));
}

const Grid *headed_choose_sheet(Arena *arena, Grids sheets, const int *fits) {
    int best = -1;
    for (int i = 0; i < sheets.count; i++)
        if (fits[i] > (best < 0 ? 0 : fits[best]))
            best = i;
    for (int i = 0; i < sheets.count; i++) {
        const Grid *other = sheets.items[i];
        if (best < 0 && other->fault)
            fail_with_own_remedy(arena, other->fault);
        if (best >= 0 && i != best && (fits[i] || other->fault))
            warning(CODE("sheet-not-read") PLACE("%s") ": the sheet '%s' is read and '%s' is not" ADVICE
                                                       "; if that is wrong, save the right one alone",
                    other->file, sheets.items[best]->sheet, other->sheet);
    }
    if (best < 0)
        return NULL;
    headed_take_sheet(arena, sheets.items[best]);
    return sheets.items[best];
}

Headed *headed_read(Arena *arena, File file, const char *const *needed) {
    Grids sheets = headed_sheets(arena, file, HOLDS_NUMBERS);
    if (!sheets.count)
        return headed_open(arena, grid_new(arena, file.name, NULL), -1);
    int *fits = NEW(arena, int, sheets.count);
    for (int i = 0; i < sheets.count; i++)
        fits[i] = headed_find(arena, sheets.items[i], needed) != NULL;
    const Grid *sheet = headed_choose_sheet(arena, sheets, fits);
    if (sheet)
        return headed_find(arena, sheet, needed);
    Texts names = {0};
    for (; *needed; needed++)
        PUSH(arena, names, text_slice(arena, *needed, strcspn(*needed, ",")));
    fail(STATUS_BAD_INPUT,
         CODE("no-headings") PLACE("%s") " has no row with the headings %s" ADVICE "; add one above the lines",
         file.name, text_list(arena, names.items, names.count, names.count));
}
