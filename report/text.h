/* A report as text. */
#ifndef REPORT_TEXT_H
#define REPORT_TEXT_H

#include "report/report.h"

void report_text(Buffer *out, const Report *report);

#endif
