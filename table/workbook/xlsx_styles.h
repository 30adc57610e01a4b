/* The styles of an xlsx file. */
#ifndef TABLE_WORKBOOK_XLSX_STYLES_H
#define TABLE_WORKBOOK_XLSX_STYLES_H

#include "table/workbook/archive.h"

/* Fills in the book's number formats. */
void xlsx_read_styles(Book *book, Archive *archive, const char *part);

/* An attribute that is the number of a style or format; 0, the default, if it is absent or no such number. */
int xlsx_style_number(const char *text);

#endif
