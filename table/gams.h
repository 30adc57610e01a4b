/* GAMS `table` and `parameter` statements of two dimensions. */
#ifndef TABLE_GAMS_H
#define TABLE_GAMS_H

#include "table/grid.h"

Grid *gams_grid(Arena *arena, File text); /* NULL if the text has no table or parameter statement */

#endif
