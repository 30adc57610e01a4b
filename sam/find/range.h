/* What --range leaves of a sheet. */
#ifndef SAM_FIND_RANGE_H
#define SAM_FIND_RANGE_H

#include "table/grid.h"

/* A copy with only the range and, unless it holds its labels, the lines above and beside it where they may be. */
Grid *grid_within(const Grid *grid, Area range);

#endif
