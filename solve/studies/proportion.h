/* Whether a result is in proportion to its shock. */
#ifndef SOLVE_STUDIES_PROPORTION_H
#define SOLVE_STUDIES_PROPORTION_H

#include "solve/scenario/closure.h"

/* A warning, with cause and remedy, on the outputs that have moved out of all proportion to the shock; or NULL. */
const char *find_disproportion(Arena *arena, const System *system, const double *values);

#endif
