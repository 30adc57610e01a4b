/* The words by which headings are understood, from knowledge/tables/words.yaml. */
#ifndef SAM_ASSEMBLE_WORDS_H
#define SAM_ASSEMBLE_WORDS_H

#include "base/text.h"

typedef enum {
    WORDS_TOTAL,
    WORDS_OUTPUT,
    WORDS_INPUTS,
    WORDS_IMPORTS,
    WORDS_GDP,
    WORDS_SUPPLY_AND_USE,
    WORD_LISTS
} WordList;

typedef struct {
    Texts lists[WORD_LISTS];
} Words;

Words words_read(Arena *arena);
bool heading_has(const Words *words, WordList list, const char *heading);

#endif
