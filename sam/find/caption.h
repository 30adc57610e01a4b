/* The text above a matrix. */
#ifndef SAM_FIND_CAPTION_H
#define SAM_FIND_CAPTION_H

#include "sam/find/candidate.h"
#include "sam/find/corners.h"

/* Gives the candidate its caption, and its SAM a title and units. */
void read_caption(Candidate *candidate, Corner corner);

#endif
