/* The advice for a model that has one equation too many by Walras' law. */
#ifndef SOLVE_SCENARIO_CLOSURE_WALRAS_H
#define SOLVE_SCENARIO_CLOSURE_WALRAS_H

#include "solve/scenario/closure.h"

/* Takes the weights, at most 1, under which the equations' slopes cancel, and what is left of them for each slot.
 * Where nothing is left, no closure can mend the fault, and this says what does. Otherwise it returns NULL. */
const char *walras_advice(Arena *arena, const System *system, const double *weights, const double *effects);

#endif
