/* Every reading of a grid that may be a SAM. */
#ifndef SAM_FIND_PROPOSE_H
#define SAM_FIND_PROPOSE_H

#include "sam/find/candidate.h"
#include "sam/find/settings.h"

/* They are scored, in reading order, and do not overlap. Each SAM belongs to a child of `arena`. */
Candidates propose(Arena *arena, const Grid *grid, const ReadSettings *settings);

#endif
