/* The symbols of a GDX, HAR or GAMS file, which is told from its content. */
#ifndef TABLE_SYMBOLS_READ_H
#define TABLE_SYMBOLS_READ_H

#include "base/file.h"
#include "table/symbols/symbol.h"

/* NULL if the file is none of these; it must not be a workbook. A text file is left decoded, either way. The encoding
 * may be NULL. */
SymbolFile *symbols_read(Arena *arena, File *file, const char *encoding);

#endif
