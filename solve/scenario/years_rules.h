/* What a model's statements imply for a run over years. */
#ifndef SOLVE_SCENARIO_YEARS_RULES_H
#define SOLVE_SCENARIO_YEARS_RULES_H

#include "solve/scenario/closure.h"

/* Whether a `next` rule reads the symbol before one sets it, so that a shock to it would reach the year after. */
bool rules_read(const Model *model, const Statement *symbol);

/* Whether a value is finite, and has a sign that its variable allows. */
bool value_can_be(const Instance *instance, int slot, double value);

/* The slots of the limits that wait for a closure: fixed variables, such as a wage floor, that an option's `hold`
 * reads and that are in none of this system's equations. */
Ints idle_limits(Arena *arena, const System *system);
/* Sets each to what its declaration gives at these values, so that it fits them as it fitted the base. */
void refit_limits(const Instance *instance, Ints limits, double *values);

#endif
