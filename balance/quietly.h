/* Balancing as one step of another command, which says in its own terms what moved. */
#ifndef BALANCE_QUIETLY_H
#define BALANCE_QUIETLY_H

#include "balance/balance.h"

/* sam_balance() with no notes or warnings. NULL, with any failure filled in, if the constraints cannot be met. The
 * failure's message is cut before its advice, which is for sam-balance. */
Sam *balance_quietly(Arena *arena, const Sam *prior, const BalanceSettings *settings, Failure *failure);

#endif
