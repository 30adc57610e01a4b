/* Whether a result is in proportion to its shock. */
#ifndef SOLVE_STUDIES_PROPORTION_H
#define SOLVE_STUDIES_PROPORTION_H

#include "solve/scenario/closure.h"

/* Adds a warning, with cause and remedy, of the outputs that have moved out of all proportion to the shock, and one of
 * any others that have collapsed. `before` holds the values without the shock. */
void add_output_warnings(Arena *arena, const System *system, const double *before, const double *values,
                         Texts *warnings);

#define SHOCKS_CHANGE_NOTHING                                                                                          \
    CODE("shock-does-nothing")                                                                                         \
    "the shocks change nothing" ADVICE "; they may scale rates or flows that are zero in this SAM"

/* Whether any free variable differs from what it was before by more than rounding. */
bool moves_something(const System *system, const double *before, const double *values);

#endif
