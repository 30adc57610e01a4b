/* What a cell's number format says about its meaning. */
#ifndef TABLE_WORKBOOK_NUMBER_FORMAT_H
#define TABLE_WORKBOOK_NUMBER_FORMAT_H

#include "table/grid.h"

/* All zero for a format that shows a quantity. */
typedef struct {
    bool is_date, is_percent;
    int padded_digits, decimals; /* of a code: 3 and 0 for the format 000 */
} NumberFormat;

/* An Excel workbook's formats. A cell names a style, and a style names a format by its number. Empty when zeroed. */
typedef struct {
    NumberFormat *formats; /* by number */
    Ints styles;
    bool has_meanings; /* some style shows more than a quantity, of those whose format was defined first */
    bool counts_from_1904;
} NumberFormats;

/* `code` is as in Excel's dialogue, such as #,##0.0 or d-mmm. */
void formats_define(Arena *arena, NumberFormats *formats, int number, const char *code);
void formats_add_style(Arena *arena, NumberFormats *formats, int number);

enum { FORMATTED_ROOM = 48 };

/* The entry as its style shows it: a date, a percentage, a number with the text of a code, or unchanged. Its text may
 * be in `room`.
 */
Entry formats_apply(const NumberFormats *formats, int style, Entry entry, char room[FORMATTED_ROOM]);

#endif
