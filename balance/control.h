/* Bringing a SAM to the totals of a macro SAM, which may be of a later year and known only in part. */
#ifndef BALANCE_CONTROL_H
#define BALANCE_CONTROL_H

#include "balance/problem.h"

/* Adds a target for each known block, and returns whether the control is whole: it takes in every account, and
 * balances. An empty cell of a whole control is a total of zero; of any other, it is unknown. */
bool add_control_totals(Problem *problem);

/* The known blocks' and accounts' totals over what they are in the prior, both without the fixed cells. */
double growth_of_known_totals(const Problem *problem);
void grow_prior(Problem *problem, double growth);

#endif
