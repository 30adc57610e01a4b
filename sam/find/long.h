/* A SAM laid out as a list of cells. */
#ifndef SAM_FIND_LONG_H
#define SAM_FIND_LONG_H

#include "sam/find/candidate.h"
#include "sam/find/settings.h"

/* NULL if the grid has no such layout. The SAM belongs to a child of `arena`. */
Candidate *long_candidate(Arena *arena, const Grid *grid, const ReadSettings *settings);

#endif
