/* A report as a page. */
#ifndef REPORT_HTML_H
#define REPORT_HTML_H

#include "report/report.h"

void report_html(Buffer *out, const Report *report);

#endif
