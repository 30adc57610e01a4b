/* Steps on exports, imports and their taxes. */
#ifndef SAM_CLEAN_TRADE_H
#define SAM_CLEAN_TRADE_H

#include "sam/clean/steps.h"

bool is_only_exported(const Sam *sam, int commodity);
void reassign_trade_taxes(Cleaner *cleaner);
void net_negative_trade(Cleaner *cleaner);
void remove_re_exports(Cleaner *cleaner);

#endif
