/* The sets, parameters, tables and variables that GAMS text gives data to. */
#ifndef TABLE_GAMS_READ_H
#define TABLE_GAMS_READ_H

#include "base/file.h"
#include "table/symbols/symbol.h"

/* NULL if the text is not GAMS. A faulty data statement is the fault of its own symbol alone. */
SymbolFile *gams_read(Arena *parent, File text);

#endif
