/* Correcting single cells. */
#ifndef SAM_CLEAN_CORRECT_H
#define SAM_CLEAN_CORRECT_H

#include "sam/clean/clean.h"

/* Corrects one cell. `how` is set, negate or move; `what` is ROW,COLUMN, then =VALUE for set or ,ROW,COLUMN for move.
 * A name that holds a comma, a quote or = is in double quotes, as in CSV. */
void sam_correct(Sam *sam, const char *how, const char *what);

#endif
