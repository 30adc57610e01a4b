/* Shocks, and the elements of a model that they name. */
#ifndef SOLVE_SCENARIO_TARGET_H
#define SOLVE_SCENARIO_TARGET_H

#include "calibrate/evaluation/instance.h"

/* Such as FD[fcap,"a*"]. With no selectors it names every element. */
typedef struct {
    const char *text, *place;
    const char *name;
    const char *selectors[MOST_INDICES];
    int depth;
} Target;

typedef VECTOR(Target) Targets;

typedef struct {
    const char *text;
    Target target;
    char operation; /* one of = + - * / */
    double amount;
    int group; /* in Scenario.groups */
} Shock;

typedef VECTOR(Shock) Shocks;

Target target_parse(Arena *arena, const char *text, const char *place);
/* With `drawn`, the amount must be the letter x. */
Shock shock_parse(Arena *arena, const char *text, const char *place, bool drawn);
/* The slots that a target names. Fails if there are none. */
Ints target_slots(Arena *arena, const Instance *instance, const Target *target);

#endif
