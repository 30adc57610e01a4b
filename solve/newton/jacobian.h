/* A system's core: its residuals, and their exact sparse derivatives. */
#ifndef SOLVE_NEWTON_JACOBIAN_H
#define SOLVE_NEWTON_JACOBIAN_H

#include "calibrate/evaluation/batch.h"
#include "solve/newton/lu.h"
#include "solve/newton/plan.h"

enum { MOST_UPDATES = 24 };

typedef struct {
    const System *system;
    const Plan *plan;
    int size, longest_formula;
    double *values, *adjoints; /* work arrays, which start with the slots */
    bool *logarithmic;         /* by unknown: it moves by factors, and so keeps its sign */
    double *column_scale, *row_scale;
    double *derivatives; /* in the plan's pattern; the residuals' rows are the scaled Jacobian */
    Arena *arena, *batch_arena;
    EquationBatch *batch; /* the definitions before and during, and the residuals */
    Lu *lu;
    bool factored;
    double *residuals, *origin, *scratch, *steps[MOST_UPDATES + 1];
    double squared_lengths[MOST_UPDATES]; /* of the steps */
} Newton;

/* Starts at the given values of the slots. Of the fixed ones, only those in `moved` may then be changed. The system
 * must have as many equations as free variables. */
Newton *newton_new(Arena *arena, const System *system, const Plan *plan, const double *start, Ints moved);
/* The same from new values, but keeping the factors. */
void newton_restart(Newton *newton, const double *start, Ints moved);

/* Chooses which unknowns keep their sign: prices always, quantities if asked. Those with bounds never do. */
void newton_keep_signs(Newton *newton, bool of_quantities);

/* Computes the residuals at the present unknowns. False if one is not a finite number. */
bool newton_evaluate(Newton *newton);
/* After newton_evaluate(), gives every defined slot its value. False if one is not a finite number. */
bool newton_define(Newton *newton);
/* After newton_evaluate(), differentiates, scales and factors. False if the Jacobian is singular. */
bool newton_factor(Newton *newton);

/* After newton_factor() at a solution: given the rates at which fixed slots change, fills in those of the free. */
void newton_tangent(Newton *newton, double *tangents);

#endif
