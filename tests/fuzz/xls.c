/* The input is a whole file, or else the records of one, so that most changes reach the record parser. */
#include "table/read.h"
#include "table/workbook/workbook.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    if (file_is_workbook(file))
        grids_read(arena, file, (GridSettings){0});
}
