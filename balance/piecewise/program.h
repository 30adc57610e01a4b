/* One linear program of entropy-lp: it closes the equations' gaps by moving the working set from where the multipliers
 * put it, at a convex piecewise-linear cost. Moves and widths are in logarithms of cells. */
#ifndef BALANCE_PIECEWISE_PROGRAM_H
#define BALANCE_PIECEWISE_PROGRAM_H

#include "balance/piecewise/working_set.h"

/* A longer move counts as this. */
#define LONGEST_MEASURED_MOVE 4.0

typedef struct {
    const Dual *dual;
    WorkingSet set;
    double width;              /* of the segments nearest to a cell's present value */
    double *narrowing;         /* by variable: what its own width is divided by */
    double *residuals, *sizes; /* by equation, from dual_residuals() */

    double *solution;  /* by variable; one outside the working set keeps its value */
    double *direction; /* by equation: the program's dual, as a change in the multiplier */
} Program;

/* Sets the solution and the direction. False if the working set cannot close the gaps. */
bool program_solve(Program *program);
/* How far the solution moves a variable. */
double program_move(const Program *program, int variable);
/* What a unit of pull counts as in a move. */
double move_per_pull(const Variable *variable);

#endif
