/* A sheet that tables are read from, by lines: a line is a row or a column. */
#ifndef SAM_ASSEMBLE_SHEET_H
#define SAM_ASSEMBLE_SHEET_H

#include "table/grid.h"

typedef struct {
    const Grid *grid;
    bool is_data_set; /* it was made from a cube, so its lines are known by their codes and not by their places */
    /* The rest is filled in when a table is found on it. Each pair is for the rows and then the columns. */
    int lines[2];
    bool *named[2]; /* by position: a table of the recipe names the line */
    bool *taken;    /* by entry of the grid: the ledger has it */
} Sheet;

typedef VECTOR(Sheet *) Sheets;

/* A row or a column, from 0. */
typedef struct {
    bool is_column;
    int position;
} SheetLine;

/* The cell where a line meets one that runs the other way. NULL if it is empty. */
const Entry *line_entry(const Sheet *sheet, SheetLine line, int crossing);
const char *line_text(const Sheet *sheet, SheetLine line, int crossing); /* a number's too; NULL if empty */
int line_count(const Sheet *sheet, bool is_column);                      /* up to the last with an entry */
bool entry_is_taken(const Sheet *sheet, const Entry *entry);             /* false for NULL */
double entry_number(const Entry *entry);                                 /* 0 for NULL, or for any but a number */
bool entry_has_words(const Entry *entry);                                /* text that is more than a mark such as .. */

const char *line_name(const Sheet *sheet, SheetLine line);  /* as in "column D" or "row 7" */
const char *line_place(const Sheet *sheet, SheetLine line); /* the same, after its file and sheet */
const char *entry_place(const Sheet *sheet, const Entry *entry);
/* The words in the few cells of a line before a crossing, the nearest first, parted by spaces. "" if there are none. */
const char *line_heading(const Sheet *sheet, SheetLine line, int crossing, int most_cells);

#endif
