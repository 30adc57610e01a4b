/* What each sheet or symbol of a file holds. */
#ifndef SAM_FIND_CONTENTS_H
#define SAM_FIND_CONTENTS_H

#include "base/file.h"
#include "sam/find/settings.h"

typedef struct {
    const char *name; /* as --sheet or --symbol takes it; NULL for a text file's one table */
    const char *summary;
    bool is_symbol, is_hidden;
    int accounts; /* of the largest SAM on it, or 0 */
} FilePart;

typedef VECTOR(FilePart) FileParts;

/* In the file's order. It need hold no SAM. */
FileParts file_parts(Arena *arena, File file, const ReadSettings *settings);
void file_parts_write(Buffer *out, FileParts parts);

#endif
