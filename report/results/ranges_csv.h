/* Each headline under each variant, for programs. */
#ifndef REPORT_RESULTS_RANGES_CSV_H
#define REPORT_RESULTS_RANGES_CSV_H

#include "report/report.h"

/* scenario,variant,headline,value, in the report's year. The variant `central` is the scenario itself. Fails if no
 * ranges were solved. */
void ranges_csv(Buffer *out, const Report *report);

#endif
