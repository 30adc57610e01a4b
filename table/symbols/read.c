/* Hands a file to the reader of GDX, HAR or GAMS text. */
#include "table/symbols/read.h"

#include "base/encoding.h"
#include "table/gams/read.h"
#include "table/gdx/read.h"
#include "table/har/read.h"

SymbolFile *symbols_read(Arena *arena, File *file, const char *encoding) {
    if (file_is_gdx(*file))
        return gdx_read(arena, *file, encoding);
    if (file_is_har(*file))
        return har_read(arena, *file, encoding);
    *file = file_decode(arena, *file, encoding);
    return gams_read(arena, *file);
}
