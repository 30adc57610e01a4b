/* Any tabular file as grids. */
#ifndef TABLE_READ_H
#define TABLE_READ_H

#include "table/grid.h"

/* The sheets of a workbook, or the one of a CSV, TSV or GAMS file, with text that is a number read as one. */
Grids grids_read(Arena *arena, File file, GridSettings settings);
/* Whether a file of settings is a table, and not YAML. Decodes it if it is text. */
bool file_is_table(Arena *arena, File *file);

#endif
