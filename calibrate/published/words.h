/* Telling a sector from the words of an account's description or name. */
#ifndef CALIBRATE_PUBLISHED_WORDS_H
#define CALIBRATE_PUBLISHED_WORDS_H

#include "calibrate/published/knowledge.h"

typedef struct {
    Texts words; /* patterns */
    int row;     /* of the table */
} KnownPhrase;

typedef struct {
    KnownTable table;
    VECTOR(KnownPhrase) phrases;
} SectorWords;

typedef struct {
    Texts codes;         /* of every sector that the words name */
    const char *unknown; /* the first word that is not known, or NULL */
} WordsRead;

SectorWords sector_words_new(Arena *arena);
/* The words of a text in lower case, less numbers, single letters and whatever is in brackets. OthCrop is two words. */
Texts words_in(Arena *arena, const char *text);
WordsRead sectors_in_words(Arena *arena, const SectorWords *known, const char *text);

#endif
