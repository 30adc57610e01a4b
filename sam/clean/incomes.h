/* The step for factors and institutions that have no income to share out. */
#ifndef SAM_CLEAN_INCOMES_H
#define SAM_CLEAN_INCOMES_H

#include "sam/clean/steps.h"

void merge_accounts_without_income(Cleaner *cleaner);

#endif
