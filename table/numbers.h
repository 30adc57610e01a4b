/* Numbers as people write them. */
#ifndef TABLE_NUMBERS_H
#define TABLE_NUMBERS_H

#include "table/grid.h"

void grid_read_numbers(Grid *grid, const char *decimal);

#endif
