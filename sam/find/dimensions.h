/* The long table in which gdxdump prints a symbol of three or more dimensions. */
#ifndef SAM_FIND_DIMENSIONS_H
#define SAM_FIND_DIMENSIONS_H

#include "table/grid.h"

/* Columns of the table. */
typedef struct {
    int value;
    int labels[2], groups[2]; /* the receiver's and the payer's; a group may be -1 */
    Ints slices;              /* the other dimensions, of which one member must be picked */
} Dimensions;

/* Returns whether this row heads such a table, with the names of its sets and Val. */
bool find_dimensions(const Grid *grid, int row, Dimensions *found);

#endif
