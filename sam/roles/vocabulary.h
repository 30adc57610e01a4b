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
    const char *general;    /* qualifiers that a more exact one narrows, as in "indirect taxes on imports" */
    const char
        *groups; /* words that tell the kind, and nothing of the role within it; of a relay, that it is a bundle */
    const char *numbered; /* the System of National Accounts' codes, which keep their digits */
    const char *scripts;  /* in Chinese, Japanese, Korean or Russian: any part of the name or description */
} Vocabulary;

extern const Vocabulary vocabulary[];
extern const int vocabulary_size;

extern const char *const filler_words;   /* a phrase may skip them */
extern const char *const aside_words;    /* what follows one is not what the account is */
extern const char *const joining_words;  /* they join two things that one account holds */
extern const char *const denying_words;  /* they deny the next word */
extern const char *const tax_affixes;    /* they make a factor's name that of a tax on it */
extern const char *const industry_words; /* they name a producer or a good, without saying which */

#endif
