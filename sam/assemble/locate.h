/* Finding a recipe's table on its sheet. */
#ifndef SAM_ASSEMBLE_LOCATE_H
#define SAM_ASSEMBLE_LOCATE_H

#include "sam/assemble/table.h"

/* Reads the labels, and finds the lines that are named by code. `year` is as in sam/assemble/years.h. */
Table table_locate(Arena *arena, const RecipeTable *recipe, Sheet *sheet, const char **year);

#endif
