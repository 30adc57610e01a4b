/* Sets and parameters as a HAR file in the usual framing. */
#ifndef TABLE_HAR_WRITE_H
#define TABLE_HAR_WRITE_H

#include "table/symbols/symbol.h"

/* The names, labels and texts must fit (table/symbols/fit.h). A set of one dimension becomes strings, and its texts a
 * header after it. Anything else becomes an array of 32-bit reals, and must run over sets of the file. */
void har_write(Buffer *out, const SymbolFile *file);

#endif
