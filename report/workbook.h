/* A report as a workbook. */
#ifndef REPORT_WORKBOOK_H
#define REPORT_WORKBOOK_H

#include "report/report.h"

void report_workbook(Buffer *out, const Report *report);

#endif
