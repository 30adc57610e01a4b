/* Workbooks in (xlsx, xlsm, xls, ods) and out (xlsx). */
#ifndef SAM_FORMAT_WORKBOOK_WORKBOOK_H
#define SAM_FORMAT_WORKBOOK_WORKBOOK_H

#include "sam/format/grid.h"
#include "sam/sam.h"

/* Whether the file starts as a zip archive, a compound file or a bare Excel stream does. */
bool file_is_workbook(File file);

/* Every sheet. If the settings name one, the others are listed but left empty. */
Grids workbook_grids(Arena *arena, File file, GridSettings settings);

/* One sheet with frozen headers, totals, and blocks shaded by role. */
void xlsx_write_sam(Buffer *out, const Sam *sam);

#endif
