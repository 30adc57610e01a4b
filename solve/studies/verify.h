/* Proving a solution, apart from the solver that found it. */
#ifndef SOLVE_STUDIES_VERIFY_H
#define SOLVE_STUDIES_VERIFY_H

#include "solve/scenario/closure.h"
#include "solve/studies/compiled_cells.h"
#include "solve/studies/outcome.h"

/* Tests a solution afresh, and fills in the outcome's checks, bounds and warnings. Fails if it is not one. */
void verify_solution(Arena *arena, const System *system, const double *values, Outcome *outcome);
/* The same, sooner, with the instance's compiled cells; those may be NULL. */
void verify_with_cells(Arena *arena, const System *system, const CompiledCells *cells, const double *values,
                       Outcome *outcome);

#endif
