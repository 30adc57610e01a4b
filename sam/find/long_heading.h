/* Which columns of a long table hold what. */
#ifndef SAM_FIND_LONG_HEADING_H
#define SAM_FIND_LONG_HEADING_H

#include "table/grid.h"

enum { RECEIVER, PAYER, VALUE, PARTS };

typedef struct {
    int row;
    int body_row; /* where the payments start: after it, and after any line of units */
    int columns[PARTS];
    int descriptions[2];           /* the columns of long names, where there are codes too; else -1 */
    int groups[2];                 /* the columns of the accounts' kinds, such as activity; or -1 */
    Ints slices;                   /* the further dimensions of a symbol, of which one member must be picked */
    Ints values;                   /* every column that may hold the values */
    bool names_sides, names_value; /* by its words, not by position or for want of another */
} LongHeading;

/* Returns whether the grid has one payment a line. */
bool find_long_heading(const Grid *grid, LongHeading *heading);

/* Whether a heading is one such as year or country, under which a file may hold several SAMs. */
bool key_names_panel(const char *key);

#endif
