/* Knowing a supply, use or input-output table that is given in place of a SAM. */
#ifndef SAM_ASSEMBLE_LIKENESS_H
#define SAM_ASSEMBLE_LIKENESS_H

#include "table/grid.h"

/* A marked text that says what the file looks like and what to do next. NULL if it looks like no such table, or if a
 * sheet has a SAM's shape. It never fails on what the file holds. */
const char *supply_and_use_likeness(Arena *arena, File file, GridSettings settings);

#endif
