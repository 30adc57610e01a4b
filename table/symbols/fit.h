/* Adding symbols to a file that is to be written, with names and labels that its format can hold. */
#ifndef TABLE_SYMBOLS_FIT_H
#define TABLE_SYMBOLS_FIT_H

#include "table/grid.h"
#include "table/symbols/symbol.h"

/* A hyphen in the name becomes _. Any other change, as for a name that is taken, gets a warning. */
DataSymbol *symbol_add_fitted(SymbolFile *file, const char *name, const char *text, SymbolKind kind, int dimensions);

/* A set whose record i is member i. A member whose name the format cannot hold, or cannot tell from another, gets a
 * label of its own and a warning, and its text opens with its full name. */
DataSymbol *symbol_add_fitted_set(SymbolFile *file, const char *name, const char *text, const GridLabel *members,
                                  int count);

#endif
