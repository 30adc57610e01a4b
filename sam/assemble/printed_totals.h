/* The rows and columns of totals that tables print, against the sums of the figures that were read. */
#ifndef SAM_ASSEMBLE_PRINTED_TOTALS_H
#define SAM_ASSEMBLE_PRINTED_TOTALS_H

#include "sam/assemble/table.h"
#include "sam/assemble/words.h"

typedef struct {
    int agreeing;      /* lines of totals that are our sums in every cell */
    Texts differences; /* a marked sentence for each of the others */
    int grave;         /* the first of those that the recipe names a total and that is far out, or -1 */
} TotalsCheck;

/* Checks the lines that the recipe names as totals, and those near the tables whose headings say so. `unit` is that to
 * which the figures are rounded, or 0. */
TotalsCheck check_printed_totals(Arena *arena, const Tables *tables, double unit, const Words *words);

#endif
