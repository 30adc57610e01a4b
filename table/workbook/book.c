/* Counts what a workbook's readers make against its limits, and words their errors. */
#include "table/workbook/book.h"

#include <ctype.h>
#include <string.h>

#include "base/label.h"

enum { MOST_SHEETS = 4096, LONGEST_CELL_TEXT = 1 << 17 };

typedef struct {
    size_t always, per_byte, most; /* `always` and so many for each byte of the file, up to `most` */
} Allowance;

static const Allowance CELLS = {.always = 4000000, .per_byte = 20, .most = MOST_ENTRIES};
static const Allowance BYTES = {.always = 16 << 20, .per_byte = 400, .most = 1 << 30};

static _Noreturn void past_limit(Book *book, size_t limit, const char *what) {
    book->is_past_limit = true;
    fail(STATUS_BAD_INPUT,
         CODE("past-limit") PLACE("%s") ": the workbook is past the limit of %zu %s" ADVICE
                                        "; save the matrix alone, or as CSV",
         book->file.name, limit, what);
}

static void spend(Book *book, size_t *spent, size_t amount, Allowance allowance, const char *what) {
    size_t room = allowance.most - allowance.always, length = book->file.length;
    size_t limit = allowance.always + (length < room / allowance.per_byte ? length * allowance.per_byte : room);
    if (amount > limit - *spent)
        past_limit(book, limit, what);
    *spent += amount;
}

void book_count_cells(Book *book, size_t count) {
    spend(book, &book->cells, count, CELLS, "cells for a file of its size");
}

void book_count_unpacked(Book *book, size_t bytes) {
    spend(book, &book->unpacked, bytes, BYTES, "unpacked bytes for a file of its size");
}

static void count_text(Book *book, size_t bytes) {
    spend(book, &book->text, bytes, BYTES, "bytes of text for a file of its size");
}

Grid *book_add_sheet(Book *book, const char *name) {
    if (book->grids.count == MOST_SHEETS)
        past_limit(book, MOST_SHEETS, "sheets");
    Grid *sheet = grid_new(book->arena, book->file.name, name);
    PUSH(book->arena, book->grids, sheet);
    return sheet;
}

bool book_wants(const Book *book, const Grid *sheet) {
    return !book->settings.sheet || label_same(book->settings.sheet, sheet->sheet);
}

static void finish_sheet(void *sheet) {
    grid_finish(sheet);
}

void book_try_sheet(Book *book, Grid *sheet, void (*read)(void *data), void *data) {
    Failure failure;
    if (attempt(read, data, &failure) && attempt(finish_sheet, sheet, &failure))
        return;
    fail_if_fatal(&failure);
    if (book->is_past_limit || book->grids.count == 1 || book->settings.sheet)
        fail_again(&failure);
    sheet->fault = text_copy(book->arena, failure.message);
    sheet->entries.count = 0;
}

void book_put(Book *book, Grid *sheet, Entry entry) {
    if (entry.kind == ENTRY_ERROR && !(entry.text && isgraph((unsigned char)*entry.text)))
        entry.text = "#N/A"; /* an error that has no name must not pass for an empty cell */
    size_t length = entry.text ? strlen(entry.text) : 0;
    if (entry.kind == ENTRY_TEXT && !length)
        return;
    book_count_cells(book, 1);
    count_text(book, length);
    grid_add(sheet, entry, length);
}

void book_put_styled(Book *book, Grid *sheet, Entry entry, int style) {
    char room[FORMATTED_ROOM];
    book_put(book, sheet, formats_apply(&book->formats, style, entry, room));
}

void book_gather(Book *book, Buffer *cell, const char *text, size_t length) {
    if (cell->length + length > LONGEST_CELL_TEXT)
        past_limit(book, LONGEST_CELL_TEXT, "bytes in one cell");
    buffer_append(cell, text, length);
}

void book_settle_formulas(Book *book, Grid *sheet, Formulas formulas) {
    for (int i = 0; i < formulas.placeholders.count; i++) {
        Entry entry = formulas.placeholders.items[i];
        if (!formulas.some_result)
            entry.kind = ENTRY_FORMULA_WITHOUT_VALUE;
        book_put(book, sheet, entry);
    }
}

void book_damaged(const Book *book, const char *cause) {
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file") PLACE("%s") ": the workbook is cut short or damaged (%s)" ADVICE
                                          "; fetch it or save it again",
         book->file.name, cause);
}

void book_encrypted(const Book *book) {
    fail(STATUS_BAD_INPUT, CODE("unsupported-format") PLACE("%s") " is encrypted" ADVICE "; save it without a password",
         book->file.name);
}

void book_unreadable(const Book *book, const char *kind) {
    fail(STATUS_BAD_INPUT, CODE("unsupported-format") PLACE("%s") " is %s" ADVICE "; save the matrix as xlsx or CSV",
         book->file.name, kind);
}
