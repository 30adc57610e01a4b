/* Steps on exports, imports and their taxes. */
#ifndef SAM_CLEAN_TRADE_H
#define SAM_CLEAN_TRADE_H

#include "sam/clean/steps.h"

void reassign_trade_taxes(Cleaner *cleaner);
void net_negative_trade(Cleaner *cleaner);
void remove_re_exports_pro_rata(Cleaner *cleaner);
void remove_re_exports(Cleaner *cleaner);

#endif
