/* The records of Excel 5 and 95 (BIFF5) and of Excel 97 to 2003 (BIFF8). */
#ifndef TABLE_WORKBOOK_XLS_H
#define TABLE_WORKBOOK_XLS_H

#include "table/workbook/compound.h"

void xls_read(Book *book, File stream);

#endif
