/* Why no matrix with the prior's signs and zeros meets the constraints. */
#ifndef BALANCE_FEASIBILITY_H
#define BALANCE_FEASIBILITY_H

#include "balance/problem.h"

/* The first two mark cells that can only be zero; the last fails if the constraints conflict. */
void find_cells_on_no_cycle(const Problem *problem, bool *stranded);
void find_cells_forced_to_zero(const Problem *problem, bool *stranded);
void check_target_sums(Problem *problem);
void explain_conflict(const Problem *problem);

#endif
