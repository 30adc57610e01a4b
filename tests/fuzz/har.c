/* HAR files, in both framings. */
#include "tests/fuzz/symbols.h"

static void parse(Arena *arena, File file) {
    exercise_symbols(arena, file, file_is_har(file) ? har_read(arena, file, NULL) : NULL);
}
