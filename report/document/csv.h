/* The numbers of a document as CSV. */
#ifndef REPORT_DOCUMENT_CSV_H
#define REPORT_DOCUMENT_CSV_H

#include "report/document/document.h"

/* A line of table,row,column,value for each number in a table that has a name, at full precision. */
void document_csv(Buffer *out, const Document *document);

#endif
