/* The dual of a balancing problem: its variables and residuals. */
#ifndef BALANCE_DUAL_H
#define BALANCE_DUAL_H

#include "balance/problem.h"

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
    int *constraint;   /* by equation */
    double *target;    /* less the fixed cells */
    double *held_size; /* the sum of the fixed cells' sizes */
    double *multipliers;
    int *starts, *rows; /* variable v has the entries from starts[v] up to starts[v + 1] */
    double *weights;
    /* By equation, if no solution exists and Newton's method has found out why; else NULL. This mix of the equations
     * has a positive target, but no variable can add to it (Farkas's lemma). */
    double *ray;
} Dual;

/* How fast a variable grows with its pull, unless it is clipped at zero. It is never negative. */
static inline double variable_response(const Variable *variable) {
    return variable->shape == SHAPE_EXPONENTIAL ? variable->rate * variable->value : variable->rate;
}

/* `targets` has one for each constraint, NaN for those not in force. */
Dual *dual_new(Arena *arena, const Problem *problem, const double *targets);
/* For other equations than a problem's: one with room for so many, and then the entries of A, by variable and equation.
 */
Dual *dual_empty(Arena *arena, int most_equations);
void dual_store_entries(Dual *dual, Cells entries);
void variable_move(Variable *variable, double pull);
/* A'm for one variable: how far a change in the multipliers pulls it. */
double dual_pull(const Dual *dual, int variable, const double *multipliers);
/* Copies the variables that are cells into the problem's. */
void dual_store_cells(const Dual *dual, double *cells);
/* Fills in target - A x and each equation's size, and returns the largest ratio of the two. */
double dual_residuals(const Dual *dual, double *residuals, double *sizes);
/* Whether a change in the multipliers is a ray. `sizes` are those of dual_residuals(). */
bool dual_is_ray(const Dual *dual, const double *direction, const double *sizes);

#endif
