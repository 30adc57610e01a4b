/* A chart on a page. */
#ifndef REPORT_PAGE_CHARTS_H
#define REPORT_PAGE_CHARTS_H

#include "report/document/chart.h"

void page_chart(Buffer *out, const Chart *chart);

#endif
