/* OpenDocument spreadsheets. */
#ifndef TABLE_WORKBOOK_ODS_H
#define TABLE_WORKBOOK_ODS_H

#include "table/workbook/archive.h"

void ods_read(Book *book, Archive *archive);

#endif
