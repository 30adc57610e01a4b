/* CSV and its kin with other separators, in and out. */
#ifndef TABLE_CSV_H
#define TABLE_CSV_H

#include "table/grid.h"

/* Appends text as one field. If a spreadsheet would take it for a formula it gets a leading apostrophe, which
 * reading removes. */
void buffer_csv_field(Buffer *out, const char *text);

/* Appends text in double quotes, with its own doubled. */
void buffer_csv_quoted(Buffer *out, const char *text);

Grid *csv_grid(Arena *arena, File text);

#endif
