/* Solving a baseline or a scenario year after year. */
#ifndef SOLVE_STUDIES_YEARS_H
#define SOLVE_STUDIES_YEARS_H

#include "solve/scenario/closure.h"
#include "solve/studies/outcome.h"

/* `baseline` is the baseline's outcome, or NULL if the scenario is the baseline. A year with no solution ends the
 * outcome, which keeps the years before it and says why; bad input fails. */
Outcome solve_years(Arena *arena, const Instance *instance, const Scenario *scenario, const Outcome *baseline);

/* The closure of a baseline, with its targets, or of a scenario. `reference` is as for system_over_years(). */
const System *system_for_years(Arena *arena, const Instance *instance, const Scenario *scenario,
                               const double *reference);

#endif
