/* Stands in for built_in_file(), so that other weights and words can be tried with no new build. */
#include <stdio.h>
#include <stdlib.h>

#include "base/built_in.h"

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
const File *__real_built_in_file(const char *path);
const File *__wrap_built_in_file(const char *path);

const File *__wrap_built_in_file(const char *path) {
    static Arena *arena;
    const char *folder = getenv("KNOWLEDGE");
    arena = arena ? arena : arena_new(NULL);
    const char *other = folder ? text_format(arena, "%s/%s", folder, path) : NULL;
    FILE *found = other ? fopen(other, "rb") : NULL;
    if (!found)
        return __real_built_in_file(path);
    fclose(found);
    File file = file_read(arena, other);
    return COPY(arena, &file, 1);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
