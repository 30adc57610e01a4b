/* What a report opens with. */
#ifndef REPORT_RESULTS_SUMMARY_H
#define REPORT_RESULTS_SUMMARY_H

#include "report/results/closures.h"
#include "report/results/listings.h"

/* For each scenario: any warning, what it does and what comes of it, what pays for it, its headline figures and their
 * ranges, who gains and loses most, and where its closure is not the default. `baseline` is NULL in a static study. */
void add_summary(Section *section, const Listings *listings, const Listings *baseline, const Rules *rules);

#endif
