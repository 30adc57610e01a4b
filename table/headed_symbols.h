/* A GDX, HAR or GAMS file given in place of a headed table, whose symbols are known by their names. */
#ifndef TABLE_HEADED_SYMBOLS_H
#define TABLE_HEADED_SYMBOLS_H

#include "base/file.h"
#include "table/symbols/symbol.h"

/* NULL if the file is a workbook or other text, which is left decoded. Warns of data that it brings from elsewhere. */
SymbolFile *headed_symbols(Arena *arena, File *file);
/* Its name, and in HAR its coefficient's or set's. */
Texts symbol_names(Arena *arena, const DataSymbol *symbol);
/* symbol_load(), for a symbol that is to be used: fails with its fault, and gives its warnings. */
DataSymbol *symbol_take(SymbolFile *file, DataSymbol *symbol);

#endif
