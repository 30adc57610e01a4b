/* A SAM from a file of any format, which is told from its content. */
#ifndef SAM_FORMAT_READ_H
#define SAM_FORMAT_READ_H

#include "sam/sam.h"

/* All zero is the default. */
typedef struct {
    const char *sheet, *range;
    const char *encoding, *decimal; /* the decimal mark is "point" or "comma" */
    Texts where;                    /* COLUMN=VALUE, to pick lines of a long table */
    bool transpose;
    bool rectangular; /* row and column labels need not be the same; they are paired only where they are equal */
} ReadSettings;

Sam *sam_read(Arena *arena, File file, const ReadSettings *settings);

#endif
