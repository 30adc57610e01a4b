/* GDX files. The seeds' compressed chunks are stored and deflated by turns, so that changes get past zlib's check. */
#include "tests/fuzz/symbols.h"

static void parse(Arena *arena, File file) {
    exercise_symbols(arena, file, file_is_gdx(file) ? gdx_read(arena, file, NULL) : NULL);
}
