/* Recipes and JSON-stat, through to a balanced SAM. Form feeds part the input into files. A recipe's tables are all
 * the second of them. */
#include <string.h>

#include "study/build.h"
#include "tests/fuzz/fuzz.h"

static File open_table(Arena *arena, const char *path, const void *table) {
    (void)arena;
    (void)path;
    return *(const File *)table;
}

static void parse(Arena *arena, File file) {
    enum { MOST_FILES = 3 };
    BuildSettings settings = {.source.open = open_table, .keep_gaps = file.length % 4 == 0};
    for (const char *at = file.bytes; at && settings.files.count < MOST_FILES;) {
        size_t length = strcspn(at, "\f");
        PUSH(arena, settings.files, (File){.name = "input", .bytes = text_slice(arena, at, length), .length = length});
        at = at[length] ? at + length + 1 : NULL;
    }
    settings.source.data = &settings.files.items[settings.files.count - 1];
    if (file.bytes[0] != '{')
        settings.files.count = 1;
    study_build(&(Study){.arena = arena}, &settings);
}
