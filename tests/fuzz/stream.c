#include "sam/format/stream.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    Buffer out = buffer_new(arena);
    stream_write(&out, stream_read(arena, file));
}
