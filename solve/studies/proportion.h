/* Whether a result is in proportion to its shock. */
#ifndef SOLVE_STUDIES_PROPORTION_H
#define SOLVE_STUDIES_PROPORTION_H

#include "solve/scenario/closure.h"

/* A warning, with cause and remedy, on the outputs that have moved out of all proportion to the shock; or NULL.
 * `before` holds the values without the shock. */
const char *find_disproportion(Arena *arena, const System *system, const double *before, const double *values);

#define SHOCKS_CHANGE_NOTHING "the shocks change nothing; they may scale rates or flows that are zero in this SAM"

/* Whether any free variable differs from what it was before by more than rounding. */
bool moves_something(const System *system, const double *before, const double *values);

#endif
