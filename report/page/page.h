/* A document as one HTML page, which has no script and asks the network for nothing. */
#ifndef REPORT_PAGE_PAGE_H
#define REPORT_PAGE_PAGE_H

#include "report/document/document.h"

void document_page(Buffer *out, const Document *document);

#endif
