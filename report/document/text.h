/* A document as text. */
#ifndef REPORT_DOCUMENT_TEXT_H
#define REPORT_DOCUMENT_TEXT_H

#include "report/document/document.h"

void document_text(Buffer *out, const Document *document);

#endif
