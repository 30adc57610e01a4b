/* A document as a workbook. */
#ifndef REPORT_DOCUMENT_WORKBOOK_H
#define REPORT_DOCUMENT_WORKBOOK_H

#include "report/document/document.h"

void document_workbook(Buffer *out, const Document *document);

#endif
