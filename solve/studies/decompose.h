/* Sharing a change among the shocks that caused it. */
#ifndef SOLVE_STUDIES_DECOMPOSE_H
#define SOLVE_STUDIES_DECOMPOSE_H

#include "solve/scenario/closure.h"
#include "solve/studies/outcome.h"

/* Splits the change in every variable among the scenario's groups of shocks. */
void decompose(Arena *arena, const System *system, const Scenario *scenario, Outcome *outcome);

#endif
