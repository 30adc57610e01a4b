/* What became of every number in a file from which a SAM was read. */
#ifndef SAM_FIND_EXPLANATION_H
#define SAM_FIND_EXPLANATION_H

#include "table/grid.h"

typedef enum {
    USE_CELLS,     /* read into the SAM */
    USE_LABELS,    /* codes, or the numbering of lines */
    USE_TOTALS,    /* sums of all the accounts */
    USE_SUBTOTALS, /* sums of some */
    USE_EXTRA,     /* a line of the table that is no account, such as a check or a target */
    USE_UNPICKED,  /* left out by --range or --where */
    USE_RIVAL,     /* another matrix */
    USE_OUTSIDE,   /* in no matrix */
    USE_UNREAD     /* a sheet or symbol that could not be read */
} Use;

/* Numbers that had one fate. Each number is in one region, though regions' areas may overlap. */
typedef struct {
    const char *sheet; /* or symbol; NULL in a text file */
    bool is_symbol;
    Area area;         /* the smallest that holds them */
    const char *range; /* the same, as in B8:GN202; NULL in a symbol, or if there are none */
    int numbers;
    Use use;
    const char *reason;
} Region;

typedef struct {
    const char *file;
    int accounts, cells;
    VECTOR(Region) regions; /* the SAM's own sheet first */
} Explanation;

void explanation_write(Buffer *out, const Explanation *explanation);

#endif
