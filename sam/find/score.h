/* How much a candidate is like a SAM. */
#ifndef SAM_FIND_SCORE_H
#define SAM_FIND_SCORE_H

#include "sam/find/candidate.h"

void candidate_score(Candidate *candidate);
/* The points for a sheet's or symbol's name, with the caption of a matrix on it or NULL. */
double name_points(const Grid *grid, const char *caption);
/* Whether it is clearly better, or about as good and larger. */
bool candidate_beats(const Candidate *candidate, const Candidate *other);

#endif
