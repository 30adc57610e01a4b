/* Exact totals of rows and columns as a network: each column supplies its total, through the cells, to the rows. */
#ifndef BALANCE_LINES_H
#define BALANCE_LINES_H

#include "balance/flow.h"
#include "balance/problem.h"

/* The rows' nodes come first, then the columns', and last one that gives or takes whatever a free line needs. */
static inline int column_node(const Problem *problem, int account) {
    return problem->sam->accounts.count + account;
}

/* A positive cell carries money from its column to its row, and a negative one the other way. */
Arc cell_arc(const Problem *problem, int cell);

/* The cuts that stop the totals and balances from holding while each free cell keeps a share of its value in `cells`.
 * Other constraints are left out. */
Cuts line_cuts(Arena *arena, const Problem *problem, const double *cells, double kept_share, double tolerance);

/* Marks the constraints that contradict each other across the cut. */
void mark_constraints_of_cut(const Problem *problem, Cut cut, bool *members);

#endif
