/* The square block of an input-output table, with the lines under it and beside it. */
#ifndef SAM_IO_BLOCK_H
#define SAM_IO_BLOCK_H

#include "base/file.h"
#include "sam/find/settings.h"

typedef struct {
    const char *name;
    Texts labels;   /* every text that heads it, such as a code and a description */
    double *values; /* by sector */
} IoLine;

typedef VECTOR(IoLine) IoLines;

typedef struct {
    const char *range;
    IoLines sectors; /* a row of the block for each */
    IoLines rows_below, columns_beside;
} IoBlock;

/* The largest block whose rows and columns name the same things. Fails if there is none. */
IoBlock io_block_find(Arena *arena, File file, const ReadSettings *settings);

#endif
