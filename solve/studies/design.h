/* Where the draws fall. */
#ifndef SOLVE_STUDIES_DESIGN_H
#define SOLVE_STUDIES_DESIGN_H

#include "solve/studies/draws.h"

/* The amounts of all draws as quantiles or, for Stroud's rule, as standard scores: draw d's are at d * size. */
double *design_points(Arena *arena, const Scenario *scenario, int size, int count);
double drawn_amount(const Uncertainty *uncertainty, Design design, double point);

#endif
