/* Sensitivity studies and sweeps: one scenario solved again for many values of its uncertain amounts. */
#ifndef SOLVE_STUDIES_DRAWS_H
#define SOLVE_STUDIES_DRAWS_H

#include "solve/scenario/scenario.h"

/* A result that is kept for every draw: a line of a table that is neither ranked nor a detail. */
typedef struct {
    const char *label;
    const Statement *table; /* a stream keeps only the label */
    TableLine line;
    int indices[MOST_INDICES];
} Headline;

typedef VECTOR(Headline) Headlines;

typedef struct {
    const char *failure; /* or NULL */
    bool made;           /* by this shard */
    double *numbers;     /* the amounts drawn, then the headlines as their tables show them */
} Draw;

typedef struct {
    Design design;
    Texts amounts; /* what each one changes */
    Headlines headlines;
    int count;
    Draw *draws;
} Draws;

/* With `everything`, the lines of every table. */
Headlines draws_headlines(Arena *arena, const Instance *instance, bool everything);

/* Solves every shards-th draw, from number `shard`. The results do not depend on the number of jobs. */
Draws *solve_draws(Arena *arena, const Instance *instance, const Scenario *scenario, int jobs, int shard, int shards);

/* How many draws failed and why the first did, or NULL if none did. Accepts NULL. */
const char *draws_failure(Arena *arena, const Draws *draws);

#endif
