/* The present value of what each scenario adds to welfare over the years. */
#ifndef REPORT_RESULTS_PRESENT_VALUE_H
#define REPORT_RESULTS_PRESENT_VALUE_H

#include "report/document/document.h"
#include "report/results/listings.h"

/* Welfare is the first line in money of the model's table named welfare. With none, this adds nothing. The lines in
 * money of each table marked `legacy` are wealth. */
void add_present_value_section(Document *document, const Listings *listings);
/* The sum over all members. It is NaN unless there is such a table and a solution for every year. */
double present_value_of(const Listings *listings, Solutions years, Solutions baseline);

#endif
