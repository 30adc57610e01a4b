/* Recipes, standard layouts and data sets, through to a balanced SAM. Form feeds part the input into files. The tables
 * that a recipe names are all the last of them. */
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
    static const char *const names[MOST_FILES] = {"first", "second", "third"};
    BuildSettings settings = {
        .source.open = open_table, .keep_gaps = file.length % 4 == 0, .spread = file.length % 3 == 0};
    for (const char *at = file.bytes; at && settings.files.count < MOST_FILES;) {
        size_t length = strcspn(at, "\f");
        PUSH(arena, settings.files,
             (File){.name = names[settings.files.count], .bytes = text_slice(arena, at, length), .length = length});
        at = at[length] ? at + length + 1 : NULL;
    }
    File *last = &settings.files.items[settings.files.count - 1];
    settings.source.data = last;
    if (file.length % 5 == 0 && !file_needs_building(arena, *last, (GridSettings){0}))
        supply_and_use_advice(arena, *last, (GridSettings){0});
    if (strstr(settings.files.items[0].bytes, "file:"))
        settings.files.count = 1;
    study_build(&(Study){.arena = arena}, &settings);
}
