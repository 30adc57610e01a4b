/* Sets and parameters as a GDX file of version 7, uncompressed. */
#ifndef TABLE_GDX_WRITE_H
#define TABLE_GDX_WRITE_H

#include "table/symbols/symbol.h"

/* The names, labels and texts must fit (table/symbols/fit.h), and each domain must be an earlier set of the file. The
 * records may be in any order. */
void gdx_write(Buffer *out, const SymbolFile *file);

#endif
