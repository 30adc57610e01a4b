/* The reasons, quickly found, why no matrix with the prior's signs and zeros can meet the constraints. */
#ifndef BALANCE_FEASIBILITY_H
#define BALANCE_FEASIBILITY_H

#include "balance/problem.h"

/* Marks the cells that are zero in any balanced SAM with the prior's pattern. */
void find_cells_on_no_cycle(const Problem *problem, bool *stranded);
/* Fails if a target is out of its own cells' reach, or if row and column targets differ in sum and may not be
 * rescaled. */
void check_target_sums(Problem *problem);
/* Whether a hard constraint's fixed cells just meet it, and its free cells could only take it further. */
bool leaves_no_room(const Problem *problem, const Constraint *constraint);

#endif
