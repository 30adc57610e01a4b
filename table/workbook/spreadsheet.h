/* Writing an xlsx workbook, through libxlsxwriter. The same calls give the same bytes. */
#ifndef TABLE_WORKBOOK_SPREADSHEET_H
#define TABLE_WORKBOOK_SPREADSHEET_H

#include "base/text.h"

typedef enum {
    STYLE_TEXT,
    STYLE_RIGHT_TEXT,
    STYLE_TITLE,
    STYLE_HEADING,
    STYLE_NUMBERS_HEADING, /* aligned as numbers are */
    STYLE_NUMBER,
    STYLE_SHADED_NUMBER,
    STYLE_TOTAL,
    STYLES
} Style;

typedef struct Spreadsheet Spreadsheet;

Spreadsheet *spreadsheet_new(Arena *arena);
/* Starts a sheet, with some rows and columns frozen, and the first column's width in characters. */
void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns, double first_width);
/* Text is never read as a formula. NULL, or a number that is not finite, gives an empty cell. */
void spreadsheet_text(Spreadsheet *book, int row, int column, const char *text, Style style);
void spreadsheet_number(Spreadsheet *book, int row, int column, double value, Style style);
void spreadsheet_close(Spreadsheet *book, Buffer *out);

#endif
