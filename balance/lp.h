/* Linear programs, through GLPK: minimise cost . x, with x and A x within bounds. */
#ifndef BALANCE_LP_H
#define BALANCE_LP_H

#include "sam/sam.h"

typedef struct {
    double low, high, cost;
    double value, dual; /* results; a column has only the first */
} LpLine;

typedef struct {
    VECTOR(LpLine) rows, columns;
    Cells entries;     /* none repeated */
    bool scaled;       /* let GLPK scale it */
    bool unlike_costs; /* they span so many orders that the smallest need a finer tolerance */
} Lp;

/* False unless an optimum is found. GLPK is left as the calling program had it. */
bool lp_solve(Arena *arena, Lp *lp);

#endif
