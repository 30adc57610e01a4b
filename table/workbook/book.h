/* A workbook as it is read. Packing, shared text and repeats let a small file stand for a huge one, so the readers
 * count what they make against limits that grow with the file's size. */
#ifndef TABLE_WORKBOOK_BOOK_H
#define TABLE_WORKBOOK_BOOK_H

#include "table/grid.h"
#include "table/workbook/number_format.h"

typedef struct {
    Arena *arena, *scratch; /* for the grids, and for what is needed only while reading */
    File file;
    GridSettings settings;
    Grids grids;
    size_t cells, unpacked, text; /* so far; the last two in bytes */
    bool is_past_limit;
    NumberFormats formats;
} Book;

Grid *book_add_sheet(Book *book, const char *name);
bool book_wants(const Book *book, const Grid *sheet);

/* Runs read(data), which fills the sheet. If that fails, the sheet is left empty with the failure as its fault. */
void book_try_sheet(Book *book, Grid *sheet, void (*read)(void *data), void *data);

void book_put(Book *book, Grid *sheet, Entry entry);
/* The same for a cell that has one of the book's styles. */
void book_put_styled(Book *book, Grid *sheet, Entry entry, int style);
/* Adds to a cell's text as it is gathered. */
void book_gather(Book *book, Buffer *cell, const char *text, size_t length);

/* These fail past the limit. */
void book_count_cells(Book *book, size_t count);
void book_count_unpacked(Book *book, size_t bytes);

/* Programs that write formulas but cannot compute them store a placeholder as each one's result. */
typedef struct {
    VECTOR(Entry) placeholders;
    bool some_result; /* another formula has a result that is no placeholder, so the sheet was computed */
} Formulas;

/* Puts the placeholders in the sheet: as results if it was computed, else as formulas without a value. */
void book_settle_formulas(Book *book, Grid *sheet, Formulas formulas);

_Noreturn void book_damaged(const Book *book, const char *cause);
_Noreturn void book_encrypted(const Book *book);
/* `kind` completes "FILE is ...". */
_Noreturn void book_unreadable(const Book *book, const char *kind);

#endif
