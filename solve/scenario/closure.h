/* A calibrated model under a closure: which variables are fixed, and which equations hold. */
#ifndef SOLVE_SCENARIO_CLOSURE_H
#define SOLVE_SCENARIO_CLOSURE_H

#include "calibrate/evaluation/evaluate.h"
#include "solve/scenario/scenario.h"

/* A family's option, for one member of the family or for all of it. */
typedef struct {
    const Statement *option;
    int member;            /* an account, or -1 */
    const Yaml *arguments; /* or NULL */
    bool by_default;       /* the model chose it, not the scenario */
    bool is_late;          /* over years, the scenario chose it in place of the baseline's */
} Choice;

typedef VECTOR(Choice) Choices;

typedef struct {
    const Instance *instance;
    Equations equations; /* the model's, then the closure's */
    bool *is_free;       /* by slot */
    bool *in_equation;   /* by slot */
    bool *named;         /* by slot: the scenario itself fixed or freed it */
    Choices choices;
    bool uses_reference; /* a tie or a hold was built on the reference, so it holds for one year only */
    int free_count;
    bool has_bounds; /* some equation is a complementarity */
    Texts words;     /* the closure, for people */
} System;

/* With NULL, the model's default closure. */
const System *system_new(Arena *arena, const Instance *instance, const Yaml *closure);
/* The same over years, under the baseline's closure and then a scenario's; either may be NULL. If `reference` is not
 * NULL, it is the base, by slot, for the ties of the second and for the holds of the options that it changes. */
const System *system_over_years(Arena *arena, const Instance *instance, const Yaml *first, const Yaml *second,
                                const double *reference);
/* A frame that holds a choice's member and arguments. */
Frame choice_frame(Arena *arena, const Instance *instance, Choice choice);
/* The system with further options, for members whose present option does nothing. */
const System *system_with(Arena *arena, const System *system, Choices added);

/* Those that take no arguments, as a scenario would choose them: activities: {amine: fixed-factors}. */
Texts closure_options_of(Arena *arena, const Instance *instance, int account);

#endif
