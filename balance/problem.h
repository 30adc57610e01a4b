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

/* constraints.c */
void problem_constrain(Problem *problem);
double constraint_sum(const Constraint *constraint, const double *cells, double *size);

/* dual.c. `targets` has one for each constraint, NaN for those not in force. */
Dual *dual_new(Arena *arena, const Problem *problem, const double *targets);
void variable_move(Variable *variable, double pull);
/* Fills in target - A x and each equation's size, and returns the largest ratio of the two. */
double dual_residuals(const Dual *dual, double *residuals, double *sizes);

/* The methods. Each leaves its result in the variables, and returns whether it converged. */
bool solve_by_newton(Dual *dual);
bool solve_by_linear_programs(Dual *dual);
bool solve_coefficients(Dual *dual, const Problem *problem);

/* margins.c. Sets the cells, and returns true, if the problem is one for RAS and that converges. */
bool solve_by_scaling(Problem *problem);

/* feasibility.c. The first two mark cells that can only be zero; the last fails if the constraints conflict. */
void find_cells_on_no_cycle(const Problem *problem, bool *stranded);
void find_cells_forced_to_zero(const Problem *problem, bool *stranded);
void check_target_sums(Problem *problem);
void explain_conflict(const Problem *problem);

/* summary.c */
void summarise_balancing(const Problem *problem, const Sam *prior, const Sam *result);

#endif
