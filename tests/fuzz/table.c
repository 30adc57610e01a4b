/* CSV, GAMS and the workbook readers, with the layout finder behind them. */
#include "sam/format/read.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    sam_read(arena, file, &(ReadSettings){0});
}
