/* A SAM laid out as a matrix. */
#ifndef SAM_FIND_SQUARE_H
#define SAM_FIND_SQUARE_H

#include "sam/find/corners.h"
#include "sam/find/settings.h"
#include "sam/sam.h"

/* NULL if no corner starts one. Adds what it took to `said`. */
Sam *square_sam(Arena *arena, const Grid *grid, Corners corners, const ReadSettings *settings, Texts *said);

#endif
