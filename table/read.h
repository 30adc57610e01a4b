/* Any tabular file as grids. */
#ifndef TABLE_READ_H
#define TABLE_READ_H

#include "table/grid.h"

/* The sheets of a workbook, the one of a CSV or TSV file, or the symbols of a GAMS, GDX or HAR file. In a sheet, text
 * that is a number is read as one. */
Grids grids_read(Arena *arena, File file, GridSettings settings);
/* Whether a file of settings is a table or holds symbols, and is not YAML. Decodes it if it is text. */
bool file_is_table(Arena *arena, File *file);

#endif
