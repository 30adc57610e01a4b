/* What the closure moved to pay for a shock, or to meet a baseline's target. */
#ifndef REPORT_RESULTS_PAYERS_H
#define REPORT_RESULTS_PAYERS_H

#include "report/results/listings.h"

/* A sentence on what pays for the scenario in that column, and one if it borrows what the model never repays. */
void add_payers(const Listings *listings, Card *card, int column);
/* A sentence on what the baseline has freed, such as the productivity that its target for GDP implies. */
void add_implied_growth(const Listings *baseline, Card *card);

#endif
