/* Looks in the table that make/embed writes. */
#include "base/built_in.h"

extern const File built_in_knowledge[]; /* ends with a NULL name */

const File *built_in_file(const char *path) {
    for (const File *file = built_in_knowledge; file->name; file++)
        if (text_equal(file->name, path))
            return file;
    return NULL;
}

BuiltInFiles built_in_folder(Arena *arena, const char *folder) {
    BuiltInFiles files = {0};
    for (const File *file = built_in_knowledge; file->name; file++)
        if (text_starts_with(file->name, folder))
            PUSH(arena, files, file);
    return files;
}
