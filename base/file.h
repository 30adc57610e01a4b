/* Whole files in and out. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/text.h"

/* A file's content, followed by a zero byte, and the name that messages call it by. */
typedef struct {
    const char *name;
    const char *bytes;
    size_t length;
} File;

/* NULL or "-" is standard input. */
File file_read(Arena *arena, const char *path);

/* NULL or "-" is standard output. A regular file is replaced whole or not at all, even if a signal comes. */
void file_write(Arena *arena, const char *path, const Buffer *content);

#endif
