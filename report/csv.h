/* Results and draws as CSV. */
#ifndef REPORT_CSV_H
#define REPORT_CSV_H

#include "report/report.h"

void report_csv(Buffer *out, const Report *report);
void report_draws(Buffer *out, const Report *report); /* every draw, as CSV */

#endif
