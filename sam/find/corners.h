/* Where a matrix may start on a sheet. */
#ifndef SAM_FIND_CORNERS_H
#define SAM_FIND_CORNERS_H

#include "table/grid.h"

/* Where a row of labels and a column of labels cross. */
typedef struct {
    int row, column;
    int matches; /* the labels that stand in both */
} Corner;

typedef VECTOR(Corner) Corners;

/* Those where the same text runs across and down, the likeliest first. */
Corners text_corners(const Grid *grid);
/* Those where the same numbers do, and then those of tables whose labels differ. */
Corners other_corners(const Grid *grid);
/* The message for a matrix whose labels stand to its right or below it, or NULL if the sheet has none. */
const char *misplaced_labels(const Grid *grid);

#endif
