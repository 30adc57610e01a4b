/* Steps on what activities receive. */
#ifndef SAM_CLEAN_SALES_H
#define SAM_CLEAN_SALES_H

#include "sam/clean/steps.h"

void market_activity_sales(Cleaner *cleaner);
void market_home_consumption(Cleaner *cleaner);

#endif
