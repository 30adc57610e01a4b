/* The sections that show a model's tables. */
#ifndef REPORT_RESULTS_TABLES_H
#define REPORT_RESULTS_TABLES_H

#include "report/document/document.h"
#include "report/results/listings.h"

/* One for each table of the model, with the scenarios side by side in its tables and on one scale in its charts. */
void add_table_sections(Document *document, const Listings *listings);
/* The main tables of baseline_listings(), in one section. */
void add_baseline_section(Document *document, const Listings *baseline);

#endif
