/* The words by which published SAMs name their accounts. */
#ifndef SAM_ROLES_VOCABULARY_H
#define SAM_ROLES_VOCABULARY_H

#include "sam/role.h"

/* Each list has commas between its entries, in lower case with no accents or digits. * stands for any letters. */
typedef struct {
    Role role;
    const char *codes;      /* the whole name, or its last part after a full stop, with nothing between its words */
    const char *words;      /* anywhere in the name or description; a phrase may skip filler words */
    const char *marks;      /* the name's first or last word: slight evidence */
    const char *qualifiers; /* words that tell the role only once payments have told its kind */
} Vocabulary;

extern const Vocabulary vocabulary[];
extern const int vocabulary_size;
extern const char *const filler_words;

#endif
