/* The totals that RAS aims at where the user gave none: the mean of each account's row and column, or the nearest
 * totals that can hold. */
#ifndef BALANCE_MEAN_TOTALS_H
#define BALANCE_MEAN_TOTALS_H

#include "balance/problem.h"

/* Adds the means as the last constraints, and counts them in the problem. */
void add_mean_totals(Problem *problem);

/* Both of these need the problem's cells to meet every constraint but the means. The first moves the means to the
 * nearest totals that can hold, or returns false, and the second moves them to those of the cells. */
bool aim_at_nearest_totals(Problem *problem);
void aim_at_totals_of_cells(Problem *problem);

/* Says how far the totals are from the means, if they were moved. */
void note_distance_from_means(const Problem *problem);

#endif
