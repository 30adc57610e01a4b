/* A scenarios file, read but not yet tied to a model. */
#ifndef SOLVE_SCENARIO_SCENARIO_H
#define SOLVE_SCENARIO_SCENARIO_H

#include "base/yaml.h"
#include "solve/scenario/target.h"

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

#define BASELINE_NAME "baseline"

typedef struct Scenario Scenario;
struct Scenario {
    const char *name, *description, *place;
    const Yaml *closure, *source; /* or NULL */
    Years years;
    const Scenario *baseline; /* NULL in a static study, and for the baseline itself */
    const Yaml *targets;      /* of the baseline, as a closure that fixes and frees; or NULL */
    Shocks shocks;
    Texts groups; /* to decompose by, or none */
    Design design;
    VECTOR(Uncertainty) uncertainties; /* a sweep has one, uniform from its start to its end */
    int draws;
    uint64_t seed;
    bool all_tables; /* draws keep the lines of every table, not only the headlines */
};

/* A vector, which over years may be empty. */
typedef struct {
    Scenario *items;
    int count, capacity;
    const Scenario *baseline; /* NULL in a static study */
} Scenarios;

Scenarios scenarios_read(Arena *arena, File file);
/* The same from a file's tree. */
Scenarios scenarios_from_yaml(Arena *arena, const Yaml *root);
/* One with no shocks, over the years of these scenarios. */
Scenario scenario_among(Scenarios scenarios, const char *name);
/* Adds a shock to the last group, once it is seen to fit the years. */
void scenario_add_shock(Arena *arena, Scenario *scenario, Shock shock);
/* A short text that differs between different lists of scenarios. */
const char *scenarios_fingerprint(Arena *arena, Scenarios scenarios);

#endif
