/* Comparing two SAMs by their accounts' names. */
#ifndef SAM_DIFF_H
#define SAM_DIFF_H

#include "sam/sam.h"

/* Describes the cells that differ by more than a share of the larger value. Returns whether any do. */
bool sam_diff(Buffer *out, const Sam *a, const Sam *b, double tolerance);

#endif
