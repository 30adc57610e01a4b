/* Finding a sheet's lines by their codes. */
#ifndef SAM_ASSEMBLE_CODES_H
#define SAM_ASSEMBLE_CODES_H

#include "sam/assemble/recipe.h"
#include "sam/assemble/sheet.h"

/* Whatever the case. In a pattern, * stands for any characters, ? for one, and [0-9] or [A-U] for one of a range. */
bool code_matches(const char *pattern, const char *code);
bool pattern_is_exact(const char *pattern);
/* The first of the patterns that a code matches, or NULL. */
const char *pattern_matching(Texts patterns, const char *code);

/* Whether one row has the codes that a table needs for its columns, and one column those for its rows. */
bool grid_has_needs(const Grid *grid, const RecipeTable *table);
/* Whether one of those needs is met in two rows and two columns, as the name of an account is in a SAM. */
bool code_heads_row_and_column(const Grid *grid, const char *need);

/* The row that holds the codes of a table's columns, or the column that holds those of its rows. It is -1 if the
 * table names none of those by code, or the sheet has none of them. */
int line_of_codes(const Sheet *sheet, const RecipeTable *table, bool of_columns);

#endif
