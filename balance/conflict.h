/* What linear programs can say of constraints that a method failed to meet. */
#ifndef BALANCE_CONFLICT_H
#define BALANCE_CONFLICT_H

#include "balance/problem.h"

/* Fails, naming as few as it can, if the hard constraints cannot all hold. */
void explain_conflict(const Problem *problem);
/* Keeps the marks of only those cells that are zero in every matrix that meets the constraints. */
void find_cells_forced_to_zero(const Problem *problem, bool *marked);

#endif
