/* A model's tables turned on their side, with a table for each scenario. */
#ifndef REPORT_RESULTS_PIVOTS_H
#define REPORT_RESULTS_PIVOTS_H

#include "report/document/document.h"
#include "report/results/listings.h"

/* For each table marked `across`, one with its members as rows and its lines as columns. Over years, for each marked
 * `yearly`, one of levels with the years as columns. */
void add_pivot_sections(Document *document, const Listings *listings);

#endif
