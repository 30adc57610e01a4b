/* Balancing as a separable convex problem: find x near the prior, with each constraint's sum on its target. */
#ifndef BALANCE_PROBLEM_H
#define BALANCE_PROBLEM_H

#include "balance/balance.h"

/* A constraint holds when it is within this share of the sizes of its terms. */
#define BALANCE_TOLERANCE 5e-13
/* Smaller shares than this of a ray's largest entry stand for zero. */
#define RAY_NOISE 1e-6

/* An account's row, its column, or its row less its column; a block of a control; else any other sum. */
typedef enum { SUM_OF_CELLS, SUM_OF_ROW, SUM_OF_COLUMN, SUM_OF_BALANCE, SUM_OF_BLOCK } SumKind;

typedef struct {
    const char *name;
    Parts parts;
    double low, high;      /* equal, unless it is a bound */
    double standard_error; /* above 0 for a soft target */
    double shift;          /* what transposing negative cells has added to the target as it was stated */
    SumKind sum_of;
    int account;
} Constraint;

typedef struct {
    Arena *arena;
    const Sam *sam;
    const BalanceSettings *settings;
    bool rectangular;
    double *prior, *cells; /* by cell: where it starts, and where it is now */
    double *variance;      /* by cell: its relative variance; 0 holds it at its prior */
    VECTOR(Constraint) constraints;
    int mean_count;             /* the last so many constraints are totals that RAS chose itself */
    const Totals *prior_totals; /* by account, if it chose any */
    const double *ray;          /* by constraint: Dual's ray, if the last attempt to solve ended with one */
} Problem;

static inline bool constraint_is_exact(const Constraint *constraint) {
    return constraint->low == constraint->high && constraint->standard_error == 0;
}

static inline bool cell_is_free(const Problem *problem, int cell) {
    return problem->prior[cell] != 0 && problem->variance[cell] > 0;
}

/* An exact constraint with no parts yet. The pointer lasts until the next is added. */
Constraint *problem_add_constraint(Problem *problem, const char *name, double target);
/* The positions of the cells in the chosen rows and columns, with one weight. NULL stands for every account. */
void problem_add_block(const Problem *problem, Parts *parts, const bool *rows, const bool *columns, double weight);

/* `size` gets the sum of the terms' absolute values. */
double constraint_sum(const Constraint *constraint, const double *cells, double *size);

#endif
