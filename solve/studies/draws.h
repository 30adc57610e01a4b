/* Sensitivity studies and sweeps: one scenario solved again for many values of its uncertain amounts. */
#ifndef SOLVE_STUDIES_DRAWS_H
#define SOLVE_STUDIES_DRAWS_H

#include "solve/scenario/scenario.h"
#include "solve/studies/headlines.h"

typedef struct {
    const char *failure; /* or NULL */
    bool made;           /* by this shard */
    double *numbers;     /* the amounts drawn, then the headlines as their tables show them, year after year */
} Draw;

typedef struct {
    Design design;
    Texts amounts; /* what each one changes */
    Headlines headlines;
    int years; /* 0 in a static study */
    int count;
    Draw *draws;
} Draws;

/* Where a draw's headlines of year y, from 0, start among its numbers. */
static inline int draws_year_start(const Draws *draws, int y) {
    return draws->amounts.count + y * draws->headlines.count;
}

/* How many numbers a draw has. */
static inline int draws_size(const Draws *draws) {
    return draws_year_start(draws, draws->years ? draws->years : 1);
}

/* Solves every shards-th draw, from number `shard`. The results do not depend on the number of jobs. `solution` is the
 * scenario's own. `baseline` is NULL in a static study; a draw that varies an input solves a baseline of its own. */
struct Outcome;
Draws *solve_draws(Arena *arena, const Instance *instance, const Scenario *scenario, const double *solution,
                   const struct Outcome *baseline, int jobs, int shard, int shards);

/* How many draws failed and why the first did, or NULL if none did. Accepts NULL. */
const char *draws_failure(Arena *arena, const Draws *draws);

#endif
