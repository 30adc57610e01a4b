/* GAMS text. */
#include "base/encoding.h"
#include "table/gams/read.h"
#include "tests/fuzz/symbols.h"

static void parse(Arena *arena, File file) {
    exercise_symbols(arena, file, gams_read(arena, file_decode(arena, file, NULL)));
}
