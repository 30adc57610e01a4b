/* The YAML reader, scenarios and shocks. */
#include "solve/scenario.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    scenarios_read(arena, file);
}
