/* A model's every equation and free variable, none substituted out, as a general solver takes them. Each unknown is
 * in units of its base value, and each residual in units of its largest term there. */
#ifndef BENCH_SOLVERS_WHOLE_H
#define BENCH_SOLVERS_WHOLE_H

#include "solve/scenario/closure.h"

/* On the largest residual, as in samkit's own solver. */
#define PEER_TOLERANCE 2e-13

typedef struct {
    const System *system;
    Ints slots;           /* by unknown */
    Ints starts, columns; /* the Jacobian's pattern, by rows */
    double *values, *adjoints;
    double *unknown_scale, *residual_scale;
} Whole;

Whole whole_new(Arena *arena, const System *system, const Shock *shock);
void whole_start(const Whole *whole, double *unknowns);
void whole_set(const Whole *whole, const double *unknowns);
/* False if one is not a finite number. */
bool whole_residuals(const Whole *whole, const double *unknowns, double *residuals);
void whole_jacobian(const Whole *whole, const double *unknowns, double *entries);

/* Each leaves its solution in whole->values, and fails if it finds none. bench/run.py tries every set-up. */
void solve_by_kinsol(Arena *arena, const Whole *whole, int setup);
void solve_by_ipopt(Arena *arena, const Whole *whole, int setup);

#endif
