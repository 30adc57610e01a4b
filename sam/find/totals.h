/* Telling a matrix's totals and checks from its accounts. */
#ifndef SAM_FIND_TOTALS_H
#define SAM_FIND_TOTALS_H

#include "sam/find/matrix.h"

/* Drops totals, subtotals and checks, and notes where the printed totals are. */
void remove_totals(Matrix *matrix);
void remove_last_checks(Matrix *matrix);

#endif
