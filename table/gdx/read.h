/* GDX files of versions 5 to 7, compressed or not. */
#ifndef TABLE_GDX_READ_H
#define TABLE_GDX_READ_H

#include "base/file.h"
#include "table/symbols/symbol.h"

bool file_is_gdx(File file);
/* The file's bytes must last as long as its symbols may be loaded. */
SymbolFile *gdx_read(Arena *arena, File file, const char *encoding);

#endif
