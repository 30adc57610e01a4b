/* The words that publishers put on and around a SAM. They are hints: the numbers decide. */
#ifndef SAM_FIND_WORDS_H
#define SAM_FIND_WORDS_H

#include "table/grid.h"

/* These take a label_key(), or NULL. */
bool key_suggests_total(const char *key);
bool key_suggests_check(const char *key);

/* Whether the entry is a mark for "nothing" or "not known", such as .. or NA. */
bool entry_is_placeholder(const Entry *entry);
/* Whether it is text that is neither such a mark nor a mistyped number. */
bool entry_is_words(const Entry *entry);

/* Whether, as headings of two columns or as the halves of a matrix's corner, they may mean payer and then receiver. */
bool words_put_payer_first(Arena *arena, const char *first, const char *second);

/* What the name of a sheet or symbol, or a title, says of its content. */
typedef struct {
    bool says_sam, says_only_sam;
    bool says_lesser; /* an older, rougher or derived matrix */
} NameHints;

NameHints name_hints(Arena *arena, const char *name); /* accepts NULL */

#endif
