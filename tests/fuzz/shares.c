/* Tables of shares, through to a balanced split. */
#include "study/split.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    study_split(&(Study){.arena = arena, .sam = small_economy(arena)}, file);
}
