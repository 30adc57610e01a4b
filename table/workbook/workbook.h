/* Reading workbooks: xlsx, xlsm, xls and ods. */
#ifndef TABLE_WORKBOOK_WORKBOOK_H
#define TABLE_WORKBOOK_WORKBOOK_H

#include "table/grid.h"

/* Whether the file starts as a zip archive, a compound file or a bare Excel stream does. */
bool file_is_workbook(File file);

/* Every sheet. If the settings name one, the others are listed but left empty. */
Grids workbook_grids(Arena *arena, File file, GridSettings settings);
/* The words of all its cells run together, which costs little beside reading them. NULL unless it is an xlsx file that
 * keeps them in one place, as Excel does. */
const char *workbook_shared_text(Arena *arena, File file);

#endif
