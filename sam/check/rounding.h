/* How a SAM's cells were rounded, and the gaps that this leaves. */
#ifndef SAM_CHECK_ROUNDING_H
#define SAM_CHECK_ROUNDING_H

#include "sam/sam.h"

typedef struct {
    const char *words;  /* such as "0.01" or "4 significant digits"; NULL if the cells show no rounding */
    double *deviations; /* by account: the standard deviation of the gap that rounding leaves */
} Rounding;

Rounding sam_rounding(Arena *arena, const Sam *sam);

#endif
