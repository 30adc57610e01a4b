/* A table on a page. */
#ifndef REPORT_PAGE_TABLES_H
#define REPORT_PAGE_TABLES_H

#include "report/document/table.h"

void page_table(Buffer *out, const Table *table, bool captioned);

#endif
