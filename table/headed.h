/* Tables that people keep by hand: a row of headings, perhaps under a title, and then one line for each thing.
 *
 *     static const char *const needed[] = {"account", "weight, share", NULL};
 *     Headed *table = headed_read(arena, file, needed);   or, on one grid, headed_find()
 *     int account = headed_column(table, needed[0]), weight = headed_column(table, needed[1]);
 *     for (int i = 0; i < table->lines.count; i++)
 *         ... headed_name(table, table->lines.items[i], account) ... headed_number(...)
 *     headed_finish(table);
 *
 * The table remembers which cells were read, so that headed_finish() can warn of the rest. Rows and columns are the
 * grid's, and a column of -1 is one whose cells are all empty. */
#ifndef TABLE_HEADED_H
#define TABLE_HEADED_H

#include "base/names.h"
#include "table/grid.h"

enum { MOST_TITLE_LINES = 100 }; /* headings are sought no further down */

typedef struct {
    Arena *arena;
    const Grid *grid;
    int heading_row;         /* -1 if it has none */
    Ints lines;              /* the rows below the headings that hold anything, less any that repeat the headings */
    Ints columns;            /* those with a heading or a cell in a line, from the left */
    int last_headed;         /* the last column with a heading, or -1 */
    bool *used;              /* by entry of the grid */
    Names first_rows;        /* for headed_repeats() */
    const Entry *percentage; /* the first cell that was read as a number and is shown as a percentage, or NULL */
    bool holds_amounts;      /* set by a reader to which a percentage makes no sense, so that one gets a warning */
} Headed;

/* Headings are given as alternatives, such as "weight, share", in lower case, and may be patterns. They match in any
 * case, with or without spaces, hyphens and underscores, and before a unit in brackets. */
bool heading_is(Arena *arena, const char *text, const char *headings);
/* Whether a heading is that of a remark, such as a description, a source or a serial number. */
bool heading_is_remark(Arena *arena, const char *text);
/* The text in lower case without spaces, hyphens and underscores. */
char *heading_key(Arena *arena, const char *text);

/* The table under the first row that has all these headings, a list that ends with NULL; or NULL if no row has. */
Headed *headed_find(Arena *arena, const Grid *grid, const char *const *needed);
/* The table under a given row, or with -1 the whole grid as lines. */
Headed *headed_open(Arena *arena, const Grid *grid, int heading_row);

/* The column with one of these headings, or -1. Fails if there are two. */
int headed_column(const Headed *table, const char *headings);
const char *headed_heading(const Headed *table, int column); /* NULL if it has none */

/* The cells of a row, from the left: for (const Entry *cell = cells.first; cell < cells.end; cell++) */
typedef struct {
    const Entry *first, *end;
} RowCells;

RowCells headed_cells(const Headed *table, int row);

/* A cell as a name, be it text or a code such as 03; NULL if it is empty. Fails on a date or an error. */
const char *headed_name(Headed *table, int row, int column);
/* Returns false if the cell is empty. inf is infinite, and a dash is 0, with a warning. Fails on anything else that is
 * no number, and on a number that a decimal comma has split in two. */
bool headed_number(Headed *table, int row, int column, double *value);
/* Whether a cell was meant as a number: it is one, or is a date, an error, inf or a text such as 80%. */
bool entry_is_figure(const Entry *entry);
bool entry_is_dash(const Entry *entry);
/* Counts a line as read, though nothing was taken from it. */
void headed_pass_over(Headed *table, int row);

/* The earlier row that was given this same identity, such as its account's name, or else -1. */
int headed_repeats(Headed *table, int row, const char *identity);

const char *headed_place(const Headed *table, int row, int column); /* as in book.xlsx:Sheet1!B8 */
const char *sheet_place(Arena *arena, const Grid *grid);            /* as in book.xlsx:Sheet1 */

/* Warns of the lines of which nothing was read, the numbers that were not read, and cells beyond the headings. Says
 * how percentages were read. */
void headed_finish(const Headed *table);

#endif
