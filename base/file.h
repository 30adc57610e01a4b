/* Whole files in and out, and their paths. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/text.h"

/* A file's content, followed by a zero byte, and the name that messages call it by. */
typedef struct {
    const char *name;
    const char *bytes;
    size_t length;
} File;

#define STANDARD_INPUT_NAME "standard input"

/* NULL or "-" is standard input. */
File file_read(Arena *arena, const char *path);

/* A front end sees each path that its thread reads, also one that another file names. It may give the file from
 * memory, or fail. */
typedef struct {
    bool (*supply)(void *data, Arena *arena, const char *path, File *file); /* false leaves it to the system */
    void *data;
} FileSource;

FileSource files_from(FileSource source); /* returns the one before */

/* NULL or "-" is standard output. A regular file is replaced whole or not at all, even if a signal comes. It is no
 * error for the reader of standard output to stop early. */
void file_write(Arena *arena, const char *path, const Buffer *content);

/* The path up to and with its last separator, or "". Windows has either slash. */
const char *path_folder(Arena *arena, const char *path);
/* Where a path leads when it is written in that file: from the file's folder, unless it is absolute. */
const char *path_beside(Arena *arena, const char *file, const char *path);

#endif
