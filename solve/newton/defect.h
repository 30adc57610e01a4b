/* Where a closure's Jacobian J is short of rank. */
#ifndef SOLVE_NEWTON_DEFECT_H
#define SOLVE_NEWTON_DEFECT_H

#include "solve/newton/plan.h"

/* Each vector is NULL if there is none. The largest entry of the first two is 1. */
typedef struct {
    double *variables; /* by slot, x with J x = 0: variables that can move unchecked */
    double *equations; /* y with y'J = 0: equations that say the same thing or conflict */
    double *effects;   /* by slot, with `equations`: how far each fixed variable bears on that conflict */
} Defect;

Defect find_defect(Arena *arena, const System *system, const Plan *plan, const double *values);

#endif
