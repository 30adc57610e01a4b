/* The present value of what each scenario adds to welfare over the years. */
#ifndef REPORT_RESULTS_PRESENT_VALUE_H
#define REPORT_RESULTS_PRESENT_VALUE_H

#include "report/document/document.h"
#include "report/results/listings.h"

/* Welfare is the first line in money of the model's table named welfare. With none, these add nothing. The lines in
 * money of each table marked `legacy` are wealth. */
void add_present_value_section(Document *document, const Listings *listings);
/* The sum over all members, for a scenario that has every year. */
void add_present_value_figure(Card *card, const Listings *listings, const Outcome *outcome);

#endif
