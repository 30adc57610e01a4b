/* The cells that the constraints force to zero. */
#ifndef BALANCE_FORCED_ZEROS_H
#define BALANCE_FORCED_ZEROS_H

#include "balance/problem.h"

/* Marks cells that are zero in every matrix that meets the constraints, or returns NULL. It looks among those that all
 * but vanished, or among all if the problem was not solved. */
const bool *cells_forced_to_zero(const Problem *problem, bool solved);
/* The same before solving, and quickly: only those that one constraint or a few totals force. */
const bool *cells_plainly_forced_to_zero(const Problem *problem);

#endif
