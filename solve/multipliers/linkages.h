/* Linkages among industries, as Miller and Blair define them. L is the Type I inverse on the accounts that make output,
 * x their totals, and G the inverse of Ghosh, whose cells are L[i,j] x[j] / x[i]. */
#ifndef SOLVE_MULTIPLIERS_LINKAGES_H
#define SOLVE_MULTIPLIERS_LINKAGES_H

#include "solve/multipliers/system.h"

/* The columns of the table. */
enum { LINKAGE_BACKWARD, LINKAGE_FORWARD, EXTRACT_BACKWARD, EXTRACT_FORWARD, LINKAGE_COLUMNS };

/* L's column sums, G's row sums, and the per cent fall in all output if an industry bought no inputs at home, or sold
 * none. */
Figures linkages_of(Multipliers *multipliers);

#endif
