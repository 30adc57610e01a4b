/* Rewriting flows so that a model can take them. Every step leaves each account's gap as it was. */
#ifndef SAM_CLEAN_CLEAN_H
#define SAM_CLEAN_CLEAN_H

#include "sam/needs.h"

typedef struct {
    Texts steps;             /* by name; they run in their own order */
    const ModelNeeds *needs; /* or NULL */
    bool keep_dividends;
} CleanSettings;

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings);

/* Corrects one cell. `how` is set, negate or move; `what` is ROW,COLUMN, then =VALUE for set or ,ROW,COLUMN for move.
 * A name that holds a comma, a quote or = is in double quotes, as in CSV. */
void sam_correct(Sam *sam, const char *how, const char *what);

#endif
