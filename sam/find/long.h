/* A SAM laid out as a list of cells. */
#ifndef SAM_FIND_LONG_H
#define SAM_FIND_LONG_H

#include "sam/find/settings.h"
#include "sam/sam.h"
#include "table/grid.h"

/* One cell a line. Without `by_names` the first three columns are row, column and value. NULL if the grid has no such
 * layout. Adds what it took to `said`. */
Sam *long_sam(Arena *arena, const Grid *grid, bool by_names, const ReadSettings *settings, Texts *said);

#endif
