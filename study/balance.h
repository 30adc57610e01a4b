/* sam-balance's work. */
#ifndef STUDY_BALANCE_H
#define STUDY_BALANCE_H

#include "balance/balance.h"
#include "study/study.h"

void study_balance(Study *study, const BalanceSettings *settings);

#endif
