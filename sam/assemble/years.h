/* Picking one year from tables that hold several, as sheets or as blocks of rows. */
#ifndef SAM_ASSEMBLE_YEARS_H
#define SAM_ASSEMBLE_YEARS_H

#include "sam/assemble/sheet.h"

/* The year in a pick such as year=2014, or NULL if there is no pick. Fails on any other pick. */
const char *year_picked(Texts where);

/* In both of these, `year` is the one to take. If it is NULL, it becomes the only one that there is. They fail if
 * there are several to choose from, or the year is not among them. */

/* Those of the sheets that are of the year, by their names or titles. If none gives a year, all are returned. */
Sheets sheets_of_year(Arena *arena, Sheets sheets, const char **year);
/* Checks the year against those in a column, below a row. */
void choose_year_in_column(const Sheet *sheet, int column, int heading_row, const char **year);

#endif
