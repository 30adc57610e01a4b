/* Finding the lines that are sums of others. */
#ifndef SAM_FIND_SUMS_H
#define SAM_FIND_SUMS_H

#include "sam/find/matrix.h"

/* Sets aside the lines that clearly are, and leaves the evidence on those that may be. */
void find_sums(GridMatrix *matrix);

#endif
