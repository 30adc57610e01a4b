/* The section of a sensitivity study or a sweep. */
#ifndef REPORT_RESULTS_SPREAD_H
#define REPORT_RESULTS_SPREAD_H

#include "report/document/document.h"
#include "report/results/listings.h"

void add_spread_section(Document *document, const Listings *listings, const Outcome *outcome); /* one with draws */

#endif
