/* The step that makes each account's receipts equal its payments. */
#ifndef STUDY_STEPS_BALANCE_H
#define STUDY_STEPS_BALANCE_H

#include "balance/balance.h"
#include "study/settings.h"

BalanceSettings balancing_settings(Arena *arena, const Settings *settings);

#endif
