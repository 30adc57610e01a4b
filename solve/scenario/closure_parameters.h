/* Parameters that a closure has freed. */
#ifndef SOLVE_SCENARIO_CLOSURE_PARAMETERS_H
#define SOLVE_SCENARIO_CLOSURE_PARAMETERS_H

#include "solve/scenario/closure.h"

/* Adds each to the variables of the equations that read it, so that the solver moves it. Fails if none reads it. */
void take_in_freed_parameters(Arena *arena, System *system);

#endif
