/* A matrix too wide for its page, printed as panels one below another, each with some of the columns. */
#ifndef SAM_FIND_PANELS_H
#define SAM_FIND_PANELS_H

#include "sam/find/candidate.h"

/* NULL unless the grid is just such panels, with the rows' labels in this column. The SAM belongs to a child of
 * `arena`. */
Candidate *panels_candidate(Arena *arena, const Grid *grid, int label_column);

#endif
