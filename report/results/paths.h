/* The headline results year by year, as lines and tables. */
#ifndef REPORT_RESULTS_PATHS_H
#define REPORT_RESULTS_PATHS_H

#include "report/document/document.h"
#include "report/results/listings.h"

/* For each headline, or each of the first elements asked for: its deviations from the baseline, and its levels. */
void add_path_sections(Document *document, const Listings *listings);

/* A chart of lines with a point for each year, and no series yet. */
Chart *add_chart_over_years(Section *section, Years years, const char *title, const char *unit);
/* A listing's unit for any year, such as "% change from the baseline". */
const char *path_unit(const Listings *listings, const Listing *listing);

#endif
