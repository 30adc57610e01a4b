/* The body of a GAMS table. */
#ifndef TABLE_GAMS_TABLE_H
#define TABLE_GAMS_TABLE_H

#include "table/gams/scanner.h"

/* Reads from the end of the declaration's line to the semicolon or the next statement. */
void gams_read_table(GamsScanner *scanner, DataSymbol *symbol);

#endif
