/* A document whose texts may hold the marks of messages, in words for a person. */
#ifndef REPORT_DOCUMENT_WORDED_H
#define REPORT_DOCUMENT_WORDED_H

#include "report/document/document.h"

/* A copy with worded() applied to every text. Each form starts with this, so those who fill a document need not. */
const Document *document_worded(const Document *document);

#endif
