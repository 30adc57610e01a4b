/* What a reader should know of a true solution: what moved to pay for it, and what makes it hard to believe. */
#ifndef SOLVE_STUDIES_CAUTIONS_H
#define SOLVE_STUDIES_CAUTIONS_H

#include "solve/scenario/closure.h"

/* Adds warnings of outputs that collapse or move out of proportion, of tax rates that change sign, and from the model's
 * `watch` statements. `before` holds the values without the shock. */
void add_cautions(Arena *arena, const System *system, const double *before, const double *values, Texts *warnings);

/* The free slots of the variables that `pays` statements name, and those that the scenario itself has freed. */
Ints adjusting_slots(Arena *arena, const System *system);

#endif
