/* Balancing as a separable convex problem: find x near the prior, with each constraint's sum on its target. */
#ifndef BALANCE_PROBLEM_H
#define BALANCE_PROBLEM_H

#include "balance/balance.h"

/* A constraint holds when it is within this share of the sizes of its terms. */
#define BALANCE_TOLERANCE 5e-13

typedef struct {
    int cell;
    double weight;
} Part;

/* An account's row, its column, or its row less its column; else any other sum. */
typedef enum { SUM_OF_CELLS, SUM_OF_ROW, SUM_OF_COLUMN, SUM_OF_BALANCE } SumKind;

typedef struct {
    const char *name;
    VECTOR(Part) parts;
    double low, high;      /* equal, unless it is a bound */
    double standard_error; /* above 0 for a soft target */
    SumKind sum_of;
    int account;
} Constraint;

static inline bool constraint_is_exact(const Constraint *constraint) {
    return constraint->low == constraint->high && constraint->standard_error == 0;
}

typedef struct {
    Arena *arena;
    const Sam *sam;
    const BalanceSettings *settings;
    double *prior, *cells; /* by cell: where it starts, and where it is now */
    double *variance;      /* by cell: its relative variance; 0 holds it at its prior */
    VECTOR(Constraint) constraints;
} Problem;

/* With multipliers m and t = A'm, a variable is prior exp(rate t), or prior + rate t, which may stop at zero. */
typedef enum { SHAPE_EXPONENTIAL, SHAPE_CLIPPED, SHAPE_LINEAR } Shape;

typedef struct {
    Shape shape;
    double prior, rate;
    double pull, value; /* t, and the variable there */
    int cell;           /* -1 for the slack of a soft target */
} Variable;

/* The equations A x = target that are in force, with A by columns. */
typedef struct {
    Arena *arena;
    VECTOR(Variable) variables;
    int count;
    int *constraint; /* by equation */
    double *target, *held_size, *multipliers;
    int *starts, *rows;
    double *weights;
} Dual;

#endif
