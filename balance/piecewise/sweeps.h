/* Scaling for any constraints: each equation in turn moves its own multiplier until it holds. This quickly removes the
 * gaps that lie between neighbouring accounts, and only slowly those between groups of them. */
#ifndef BALANCE_PIECEWISE_SWEEPS_H
#define BALANCE_PIECEWISE_SWEEPS_H

#include "balance/dual.h"

typedef struct Sweeper Sweeper;

Sweeper *sweeper_new(Arena *arena, Dual *dual);
/* Moves the multipliers, and the variables with them. No variable may be clipped. */
void sweep_equations(const Sweeper *sweeper, int sweeps);

#endif
