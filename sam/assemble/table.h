/* One table of a recipe, found on its sheet. */
#ifndef SAM_ASSEMBLE_TABLE_H
#define SAM_ASSEMBLE_TABLE_H

#include "sam/assemble/axis.h"

typedef struct {
    const RecipeTable *recipe;
    Sheet *sheet;
    Axis products, industries; /* either may have no labels */
    NamedLines lines;          /* each with its position */
    /* By whether it is a column, and by position: the line is of another year or another table. */
    bool *is_foreign[2];
    Doubles sales; /* by label of the products, once they are booked: all their use in this table */
} Table;

typedef VECTOR(Table) Tables;

/* The labels that head columns, or those that head rows. */
const Axis *table_axis(const Table *table, bool of_columns);
const Axis *axis_crossed(const Table *table, const NamedLine *line);
SheetLine named_line(const NamedLine *line);

/* Where a named line meets a crossing line. NULL if that is empty, or another choice of its key counts there. */
const Entry *table_entry(const Table *table, const NamedLine *line, int crossing);
/* Whether a line could belong to the table, and no table of the recipe names it. */
bool table_line_is_free(const Table *table, SheetLine line);
/* The words that head a line, up to so many cells of them. */
const char *table_line_heading(const Table *table, SheetLine line, int most_cells);
/* Its place, and its nearest heading in brackets. */
const char *table_line_place(const Table *table, SheetLine line);

#endif
