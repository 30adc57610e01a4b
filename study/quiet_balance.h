/* Balancing as one step of another command, which says in its own terms what moved. */
#ifndef STUDY_QUIET_BALANCE_H
#define STUDY_QUIET_BALANCE_H

#include "balance/balance.h"

/* sam_balance() with no notes or warnings. NULL, with the failure filled in, if the constraints cannot be met. The
 * failure's message is cut before its remedy, which is for sam-balance. */
Sam *balance_quietly(Arena *arena, const Sam *prior, const BalanceSettings *settings, Failure *failure);

#endif
