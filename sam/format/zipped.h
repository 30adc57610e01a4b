/* The parts of a zipped workbook. */
#ifndef SAM_FORMAT_ZIPPED_H
#define SAM_FORMAT_ZIPPED_H

#include "base/xml.h"
#include "sam/format/grid.h"

enum { LONGEST_CELL_TEXT = 1 << 17 };

typedef struct Archive Archive;

/* False if the archive has no such member. */
bool archive_parse(Archive *archive, const char *name, XmlHandlers handlers, void *data);
_Noreturn void archive_damaged(const Archive *archive, const char *cause);

/* With a sheet's name, the others are listed but left empty. */
Grids xlsx_grids(Arena *arena, Archive *archive, const char *file, const char *sheet);
Grids ods_grids(Arena *arena, Archive *archive, const char *file);

#endif
