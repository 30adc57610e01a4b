/* How far the results move under other assumptions. */
#ifndef REPORT_RESULTS_RANGES_H
#define REPORT_RESULTS_RANGES_H

#include "report/results/listings.h"

/* For a scenario's card: which assumption matters most, whether a sign or the ranking of households changes, and which
 * variants are left out. */
void add_range_remarks(const Listings *listings, Card *card, int column);
/* Each scenario's headlines and welfare under each variant. Adds nothing if none has variants. */
void add_ranges_section(Document *document, const Listings *listings);

#endif
