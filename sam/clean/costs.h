/* Steps that hand each cost of production to the kind of account that a model expects to pay it. */
#ifndef SAM_CLEAN_COSTS_H
#define SAM_CLEAN_COSTS_H

#include "sam/clean/steps.h"

void reassign_commodity_inputs(Cleaner *cleaner);
void reassign_costs(Cleaner *cleaner);
/* The activity pays this amount to capital, and capital to the owner. */
void pay_through_capital(Cleaner *cleaner, int activity, int owner, double amount);

#endif
