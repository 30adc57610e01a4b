/* What a model's `next` rules carry from one year's solution to the year after. */
#ifndef SOLVE_SCENARIO_CLOSURE_CARRY_H
#define SOLVE_SCENARIO_CLOSURE_CARRY_H

#include "solve/scenario/closure.h"

typedef struct {
    int slot; /* which the closure may leave free */
    double value;
} Carry;

typedef VECTOR(Carry) Carries;

typedef struct {
    int year;
    const double *values, *baseline; /* by slot; in the baseline itself they are the same */
} SolvedYear;

/* The model's rules, then those of the chosen options; a later one sees what the earlier ones have set, and
 * overrides them. Which slots are carried depends on the closure alone. Fails if a value is not finite. */
Carries system_carries(Arena *arena, const System *system, SolvedYear solved);

#endif
