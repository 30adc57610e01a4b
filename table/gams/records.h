/* The values of a GAMS data statement, and the records that they make with its labels. */
#ifndef TABLE_GAMS_RECORDS_H
#define TABLE_GAMS_RECORDS_H

#include "table/gams/labels.h"

/* How many labels each record is written with, or 0 if that is not yet known. */
int gams_labels_wanted(const DataSymbol *symbol);

SymbolValue gams_value(const GamsScanner *scanner, const DataSymbol *symbol, const char *word);
/* The first record gives a symbol that has no domain its dimensions. */
void gams_add_records(GamsScanner *scanner, DataSymbol *symbol, GamsTuples tuples, SymbolValue value);

/* Reads from after the opening slash to after the closing one. */
void gams_read_list(GamsScanner *scanner, DataSymbol *symbol);

/* Of the records with the same labels, as under $onMulti. */
void gams_keep_last_records(Arena *arena, DataSymbol *symbol);

#endif
