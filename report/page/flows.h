/* A diagram of flows on a page. */
#ifndef REPORT_PAGE_FLOWS_H
#define REPORT_PAGE_FLOWS_H

#include "report/document/document.h"

void page_flows(Buffer *out, const Flows *flows);

#endif
