#include "calibrate/model.h"
#include "base/encoding.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    model_needs(arena, model_from_text(arena, "model", file_decode(arena, file, NULL)));
}
