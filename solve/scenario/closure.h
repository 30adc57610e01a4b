/* A calibrated model under a closure: which variables are fixed, and which equations hold. */
#ifndef SOLVE_SCENARIO_CLOSURE_H
#define SOLVE_SCENARIO_CLOSURE_H

#include "solve/scenario/scenario.h"

typedef struct {
    const Instance *instance;
    Equations equations; /* the model's, then the closure's */
    bool *is_free;       /* by slot */
    bool *in_equation;   /* by slot */
    bool *named;         /* by slot: the scenario itself fixed or freed it */
    int free_count;
    bool has_bounds; /* some equation is a complementarity */
    Texts words;     /* the closure, for people */
} System;

/* With NULL, the model's default closure. */
const System *system_new(Arena *arena, const Instance *instance, const Yaml *closure);

/* Those that take no arguments, as a scenario would choose them: activities: {amine: fixed-factors}. */
Texts closure_options_of(Arena *arena, const Instance *instance, int account);

#endif
