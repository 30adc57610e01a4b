/* Shocks, and the elements of a model that they name. */
#ifndef SOLVE_SCENARIO_TARGET_H
#define SOLVE_SCENARIO_TARGET_H

#include "calibrate/evaluation/instance.h"
#include "solve/scenario/years.h"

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
    const char *expression; /* in place of the amount, or NULL */
    bool has_x;             /* the amount is drawn or comes from a table, and stands for x in the expression */
    const double *by_year;  /* a table's amounts from the first year on, NaN before they start; or NULL */
    Timing timing;
    int group; /* in Scenario.groups */
} Shock;

typedef VECTOR(Shock) Shocks;

Target target_parse(Arena *arena, const char *text, const char *place);
/* With `has_x`, the amount must be the letter x, or an expression in it. */
Shock shock_parse(Arena *arena, const char *text, const char *place, bool has_x);
/* The expression with a number in the place of each x. */
const char *expression_with_x(Arena *arena, const char *expression, double x);
/* The slots that a target names. Fails if there are none. */
Ints target_slots(Arena *arena, const Instance *instance, const Target *target);

#endif
