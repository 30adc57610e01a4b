/* Substituting out definitions. An equation with a free variable alone on its left computes that variable, unless it
 * closes a cycle or would fill the matrix. What is left is the core, which Newton's method solves. */
#ifndef SOLVE_NEWTON_PLAN_H
#define SOLVE_NEWTON_PLAN_H

#include "solve/scenario/closure.h"

typedef struct {
    Ints before, during, after; /* definitions in order: those that precede the core, feed it, or only follow it */
    Ints unknowns;              /* the core's slots */
    Ints residuals;             /* the core's equations */
    int *column;                /* by slot: its place among the unknowns, or -1 */
    int *row;                   /* by slot: its place in `during`, or -1 */
    Ints starts, columns;       /* the unknowns that each of `during`, then each residual, depends on */
} Plan;

const Plan *plan_new(Arena *arena, const System *system);
/* Whether two systems differ only in their numbers and formulas, so that a plan of one is that of the other. */
bool share_a_plan(const System *one, const System *other);

#endif
