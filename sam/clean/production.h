/* Steps on the costs and sales of producers. */
#ifndef SAM_CLEAN_PRODUCTION_H
#define SAM_CLEAN_PRODUCTION_H

#include "sam/clean/steps.h"

void subsidise_negative_factors(Cleaner *cleaner);
void market_home_consumption(Cleaner *cleaner);
void reassign_commodity_inputs(Cleaner *cleaner);

#endif
