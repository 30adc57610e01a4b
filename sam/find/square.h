/* A SAM laid out as a matrix. */
#ifndef SAM_FIND_SQUARE_H
#define SAM_FIND_SQUARE_H

#include "sam/find/block.h"
#include "sam/find/candidate.h"

/* The reading of a block that is laid out. Its SAM belongs to a child of `arena`. */
Candidate *square_candidate(Arena *arena, GridBlock *block);

#endif
