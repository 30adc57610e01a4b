/* Naming what is wrong with a closure. */
#ifndef SOLVE_NEWTON_EXPLAIN_H
#define SOLVE_NEWTON_EXPLAIN_H

#include "solve/newton/plan.h"

/* Fails, naming what the closure leaves undetermined or in conflict at these values, with a swap to try. */
_Noreturn void explain_closure(Arena *arena, const System *system, const Plan *plan, const double *values);

#endif
