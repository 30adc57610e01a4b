/* A scenarios file, read but not yet tied to a model. */
#ifndef SOLVE_SCENARIO_H
#define SOLVE_SCENARIO_H

#include "base/yaml.h"
#include "calibrate/instance.h"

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

typedef enum { UNIFORM, TRIANGULAR, NORMAL, LOGNORMAL } Distribution;

/* A change to an input, or a further shock, whose amount is drawn. */
typedef struct {
    Shock change;
    Distribution distribution;
    double shape[3];
    bool each; /* every element gets its own draw */
} Uncertainty;

typedef enum { DESIGN_NONE, DESIGN_STROUD, DESIGN_MONTE_CARLO, DESIGN_LATIN_HYPERCUBE, DESIGN_SWEEP } Design;
extern const char *const design_names[];

typedef struct {
    const char *name, *description, *place;
    const Yaml *closure, *source; /* or NULL */
    Shocks shocks;
    Texts groups; /* to decompose by, or none */
    Design design;
    VECTOR(Uncertainty) uncertainties; /* a sweep has one, uniform from its start to its end */
    int draws;
    uint64_t seed;
    bool all_tables; /* draws keep the lines of every table, not only the headlines */
} Scenario;

typedef VECTOR(Scenario) Scenarios;

Scenarios scenarios_read(Arena *arena, File file);
/* A short text that differs between different lists of scenarios. */
const char *scenarios_fingerprint(Arena *arena, Scenarios scenarios);

Target target_parse(Arena *arena, const char *text, const char *place);
/* With `drawn`, the amount must be the letter x. */
Shock shock_parse(Arena *arena, const char *text, const char *place, bool drawn);

/* The slots that a target names. Fails if there are none. */
Ints target_slots(Arena *arena, const Instance *instance, const Target *target);

#endif
