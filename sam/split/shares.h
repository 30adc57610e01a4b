/* A table of shares: the parts of each account that is to be split, and their weights. */
#ifndef SAM_SPLIT_SHARES_H
#define SAM_SPLIT_SHARES_H

#include "base/file.h"
#include "sam/sam.h"

typedef enum { WHEN_RECEIVING, WHEN_PAYING, DIRECTIONS } Direction;

typedef struct {
    const char *place;
    int account, part;   /* the part is counted among its account's */
    const char *partner; /* NULL is all */
    bool applies[DIRECTIONS];
    double weight;
} ShareLine;

typedef struct {
    const char *file;
    Texts *parts; /* by account: their names, and none if it stays whole */
    VECTOR(ShareLine) lines;
} ShareTable;

ShareTable shares_read(Arena *arena, const Sam *sam, File file);

#endif
