/* Comparing two SAMs by their accounts' names. */
#ifndef SAM_DIFF_H
#define SAM_DIFF_H

#include "sam/sam.h"

typedef struct {
    const Sam *first, *second; /* the two SAMs, each over the accounts of both */
    const int *places;         /* of the second's own accounts among those */
    Cells changes;             /* the second less the first, the largest first */
} Difference;

/* Of the cells that differ by more than a share of the larger value. */
Difference sam_difference(Arena *arena, const Sam *a, const Sam *b, double tolerance);
/* Describes those cells. Returns whether there are any. */
bool sam_diff(Buffer *out, const Sam *a, const Sam *b, double tolerance);

#endif
