/* Routing a payment through the make table, in which commodities pay the activities that produce them. */
#ifndef SAM_CLEAN_MAKE_H
#define SAM_CLEAN_MAKE_H

#include "sam/clean/steps.h"

bool sells_commodities(const Cleaner *cleaner, int activity);
bool is_made(Cleaner *cleaner, int commodity);
/* A new commodity c-NAME for what an account sells or buys. */
int commodity_named_after(Cleaner *cleaner, int account);

/* The buyer buys the activity's commodities, in their shares of its output. One that has none gets its own. */
void sell_through_commodities(Cleaner *cleaner, int activity, int buyer, double amount);
/* The commodity's producers pay a cost, in their shares of its output. One that has none gets its own. */
void pay_through_producers(Cleaner *cleaner, int commodity, int receiver, double amount);

#endif
