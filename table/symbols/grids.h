/* A file's symbols as grids, among which to look for a matrix. */
#ifndef TABLE_SYMBOLS_GRIDS_H
#define TABLE_SYMBOLS_GRIDS_H

#include "table/grid.h"
#include "table/symbols/symbol.h"

/* One for each symbol, or for the one that the settings name. Those that hold no matrix have only a summary. */
Grids symbol_grids(SymbolFile *file, GridSettings settings);

#endif
