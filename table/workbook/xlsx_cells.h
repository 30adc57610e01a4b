/* The shared text and the cells of an xlsx file. */
#ifndef TABLE_WORKBOOK_XLSX_CELLS_H
#define TABLE_WORKBOOK_XLSX_CELLS_H

#include "table/workbook/archive.h"

typedef struct {
    Book *book;
    Archive *archive;
    Texts strings;
    bool asks_recalculation; /* then the formulas' stored results may be placeholders */
} XlsxContent;

void xlsx_read_strings(XlsxContent *content, const char *part);
void xlsx_read_sheet(XlsxContent *content, const char *part, Grid *sheet);

bool xlsx_is_true(const char *flag);
/* Whether text starts with a character written by its code, as in _x000D_. */
bool xlsx_is_escape(const char *text);

#endif
