/* The elasticities and capital parameters that the results rest on. */
#ifndef REPORT_RESULTS_ELASTICITIES_H
#define REPORT_RESULTS_ELASTICITIES_H

#include "report/report.h"

/* A sentence for the top of a report, on those that are only the model's defaults; or NULL if none is. */
const char *defaults_in_words(const Report *report);
/* Lists them with their sources, and account by account where they differ. */
void add_elasticities_section(Document *document, const Report *report);

#endif
