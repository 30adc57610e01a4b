/* Finding the parts of an xlsx or xlsm file. */
#ifndef TABLE_WORKBOOK_XLSX_H
#define TABLE_WORKBOOK_XLSX_H

#include "table/workbook/archive.h"

void xlsx_read(Book *book, Archive *archive);

#endif
