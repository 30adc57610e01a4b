/* Writing an analysis of multipliers. */
#ifndef REPORT_MULTIPLIERS_WRITE_H
#define REPORT_MULTIPLIERS_WRITE_H

#include "report/write.h"
#include "solve/multipliers/analysis.h"

#define MULTIPLIER_FORMATS "text, csv, html, xlsx"

/* CSV holds one table, and so does text for a plain analysis. Any other form is a report of all that was asked for. */
void multipliers_write(Buffer *out, const Analysis *analysis, const ReportSettings *settings);

#endif
