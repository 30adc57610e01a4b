/* The words that stand beside a matrix's rows, other than their labels. */
#ifndef SAM_FIND_ROW_WORDS_H
#define SAM_FIND_ROW_WORDS_H

#include "sam/find/block.h"

/* Any may be NULL. */
typedef struct {
    const char *name; /* to use in place of a label that only numbers the row */
    const char *description, *heading;
} RowWords;

/* One for each row, once the lines are sorted. The numbers start in column `end`. */
const RowWords *words_beside_rows(const GridBlock *block, int end);

#endif
