/* Where a matrix may start on a sheet. */
#ifndef SAM_FIND_CORNERS_H
#define SAM_FIND_CORNERS_H

#include "table/grid.h"

/* Where the same labels run across a row and down a column. */
typedef struct {
    int row, column;
    int matches;
} Corner;

typedef VECTOR(Corner) Corners;

/* The best first. */
Corners find_corners(const Grid *grid);

#endif
