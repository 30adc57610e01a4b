/* Writes sheets and styled cells through libxlsxwriter, and takes the bytes from its temporary file. */
#include "table/workbook/spreadsheet.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include "base/file.h"
#include "table/workbook/xlsx_cells.h"

enum { ROOM = 16 << 20, CELLS_IN_ROOM = 128 }; /* of the longest text */

struct Spreadsheet {
    Arena *arena;
    char *path; /* of a temporary file, as the library cannot write to memory in every version */
    int descriptor;
    char open_path[32];
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    long cells;
    lxw_format *formats[STYLES];
};

static void release(void *data) {
    Spreadsheet *book = data;
    if (book->workbook)
        lxw_workbook_free(book->workbook);
    close(book->descriptor);
    if (book->path != book->open_path)
        unlink(book->path);
}

static void check(lxw_error error) {
    if (error == LXW_ERROR_MEMORY_MALLOC_FAILED)
        fail_out_of_memory();
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        fail(STATUS_BAD_INPUT, "a workbook's cell holds at most 32,767 characters; shorten the text, or write CSV");
    if (error != LXW_NO_ERROR)
        fail(STATUS_BAD_INPUT, "cannot write the workbook (%s); check the space in TMPDIR, or write CSV",
             lxw_strerror(error));
}

/* When memory runs out the library crashes or leaves cells out, so it is called only with room to spare. */
static void need_room(void) {
    if (memory_is_limited() && !memory_has_room(ROOM))
        fail_out_of_memory();
}

/* Where the system names open files, this one loses its own name before any signal is heard, so none is left behind. */
static void open_temporary(Spreadsheet *book) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    book->descriptor = mkstemp(book->path);
    snprintf(book->open_path, sizeof book->open_path, "/proc/self/fd/%d", book->descriptor);
    if (access(book->open_path, W_OK) == 0 && unlink(book->path) == 0)
        book->path = book->open_path;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

Spreadsheet *spreadsheet_new(Arena *arena) {
    Spreadsheet *book = NEW(arena, Spreadsheet, 1);
    const char *folder = getenv("TMPDIR");
    *book = (Spreadsheet){arena, text_format(arena, "%s/samkit-XXXXXX", folder && *folder ? folder : "/tmp")};
    open_temporary(book);
    check(book->descriptor < 0 ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    arena_defer(arena, release, book);
    need_room();
    if (!(book->workbook = workbook_new(book->path)))
        fail_out_of_memory();
    check(workbook_set_properties(book->workbook, &(lxw_doc_properties){.created = 946684800})); /* no clock */
    for (int style = 0; style < STYLES; style++) {
        lxw_format *format = book->formats[style] = workbook_add_format(book->workbook);
        if (!format)
            fail_out_of_memory();
        bool is_heading = style == STYLE_HEADING || style == STYLE_NUMBERS_HEADING;
        if (is_heading || style == STYLE_TITLE || style == STYLE_TOTAL)
            format_set_bold(format);
        if (is_heading || style == STYLE_SHADED_NUMBER)
            format_set_bg_color(format, is_heading ? 0xD5DEEA : 0xEEF2F7);
        if (style >= STYLE_NUMBER)
            format_set_num_format(format, "#,##0.00");
    }
    format_set_font_size(book->formats[STYLE_TITLE], 13);
    format_set_align(book->formats[STYLE_RIGHT_TEXT], LXW_ALIGN_RIGHT);
    format_set_align(book->formats[STYLE_NUMBERS_HEADING], LXW_ALIGN_RIGHT);
    return book;
}

void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns, double first_width) {
    need_room();
    bool usable = workbook_validate_sheet_name(book->workbook, name) == LXW_NO_ERROR;
    if (!(book->sheet = workbook_add_worksheet(book->workbook, usable ? name : NULL)))
        fail_out_of_memory();
    worksheet_set_landscape(book->sheet);
    worksheet_fit_to_pages(book->sheet, 1, 0);
    if (frozen_rows || frozen_columns)
        worksheet_freeze_panes(book->sheet, (lxw_row_t)frozen_rows, (lxw_col_t)frozen_columns);
    check(worksheet_set_column(book->sheet, 0, 0, first_width, NULL));
    check(worksheet_set_column(book->sheet, 1, LXW_COL_MAX - 1, 16, NULL));
}

static void begin_cell(Spreadsheet *book, int row, int column) {
    if (++book->cells % CELLS_IN_ROOM == 0)
        need_room();
    if (row >= LXW_ROW_MAX || column >= LXW_COL_MAX)
        fail(STATUS_BAD_INPUT, "a sheet holds at most %d rows and %d columns; write CSV instead", LXW_ROW_MAX,
             LXW_COL_MAX);
}

/* Readers take _x0041_ for the letter A, unless its first character is itself written by its code. */
static const char *escaped(Arena *arena, const char *text) {
    if (!strstr(text, "_x"))
        return text;
    Buffer safe = buffer_new(arena);
    for (; *text; text++)
        buffer_text(&safe, xlsx_is_escape(text) ? "_x005F_" : (char[]){*text, '\0'});
    return safe.text;
}

void spreadsheet_text(Spreadsheet *book, int row, int column, const char *text, Style style) {
    begin_cell(book, row, column);
    text = text ? escaped(book->arena, text) : "";
    check(worksheet_write_string(book->sheet, (lxw_row_t)row, (lxw_col_t)column, text, book->formats[style]));
}

void spreadsheet_number(Spreadsheet *book, int row, int column, double value, Style style) {
    begin_cell(book, row, column);
    if (isfinite(value))
        check(worksheet_write_number(book->sheet, (lxw_row_t)row, (lxw_col_t)column, value, book->formats[style]));
}

void spreadsheet_close(Spreadsheet *book, Buffer *out) {
    need_room();
    lxw_workbook *workbook = book->workbook;
    book->workbook = NULL;
    check(workbook_close(workbook));
    File written = file_read(book->arena, book->path);
    buffer_append(out, written.bytes, written.length);
}
