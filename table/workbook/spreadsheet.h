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

/* Any other appearance of a cell. It is plain when zeroed. */
typedef struct {
    bool bold, right, indented, wrapped;
    int size;              /* in points */
    unsigned colour, fill; /* as 0xRRGGBB */
    const char *number;    /* a number format, such as #,##0.0 */
} Look;

/* A chart of numbers on a sheet, which need not exist yet. There, column A of `title_row` holds the title. The next row
 * holds the name of the axis and of each series, and each row after that a point's label or position and its values. */
typedef struct {
    bool lines;        /* else horizontal bars */
    bool are_unjoined; /* lines with only their points, each named in the column after the series, and axes at 1 */
    double from, to;   /* of lines: the least and greatest position */
    const char *sheet;
    int title_row, points, series;
    const unsigned *colours; /* by series */
    const char *number;      /* the values' format */
    int width, height;       /* in pixels */
} SheetChart;

/* Cells of one column that offer a list. */
typedef struct {
    int column, first_row, last_row;
    const char *choices; /* where the list is, as in choices!$A$4:$A$9 */
    bool takes_others;   /* anything else may be typed too */
} DropDown;

typedef struct Spreadsheet Spreadsheet;

Spreadsheet *spreadsheet_new(Arena *arena);
/* Starts a sheet, with some rows and columns frozen, and the first column's width in characters. */
void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns, double first_width);
/* The same, with the widths of one or more columns from the left. */
void spreadsheet_sheet_of_widths(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns,
                                 const double *widths, int count);
void spreadsheet_hide_grid(Spreadsheet *book);
void spreadsheet_drop_down(Spreadsheet *book, const DropDown *list);

/* Text is never read as a formula. NULL, or a number that is not finite, gives an empty cell. */
void spreadsheet_text(Spreadsheet *book, int row, int column, const char *text, Style style);
void spreadsheet_number(Spreadsheet *book, int row, int column, double value, Style style);
void spreadsheet_put_text(Spreadsheet *book, int row, int column, const char *text, Look look);
void spreadsheet_put_number(Spreadsheet *book, int row, int column, double value, Look look);
/* Wrapped across several columns, in a row made high enough. */
void spreadsheet_paragraph(Spreadsheet *book, int row, int first_column, int last_column, const char *text, Look look);
void spreadsheet_chart(Spreadsheet *book, int row, int column, const SheetChart *chart);

void spreadsheet_close(Spreadsheet *book, Buffer *out);

#endif
