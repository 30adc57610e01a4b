/* HAR files, and GEMPACK's other files of header arrays. */
#ifndef TABLE_HAR_READ_H
#define TABLE_HAR_READ_H

#include "base/file.h"
#include "table/symbols/symbol.h"

bool file_is_har(File file);
/* Strings are sets and numbers are parameters. The file's bytes must last as long as its symbols may be loaded. */
SymbolFile *har_read(Arena *arena, File file, const char *encoding);

#endif
