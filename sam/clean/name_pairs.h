/* Pairing accounts whose names share a stem, as m-food and d-food do. What is left of a name is its marker. */
#ifndef SAM_CLEAN_NAME_PAIRS_H
#define SAM_CLEAN_NAME_PAIRS_H

#include "sam/sam.h"

enum { SHORTEST_CUT_STEM = 3 }; /* what must be left of a word that is cut */

typedef struct {
    int account, good;
    int stem_length;
    const char *marker, *good_marker; /* words in lower case, less digits, with ~ in the place of the stem */
    bool splits_a_word;               /* as between the m and the food of mfood */
    int alike;                        /* how many of the accounts pair with some good by these two markers */
} NamePair;

typedef VECTOR(NamePair) NamePairs;

/* Each account with each good that shares a stem with it, by their longest. They are in the order of the accounts. */
NamePairs pairs_by_name(Arena *arena, const Sam *sam, Ints accounts, Ints goods, bool by_description);
/* What is left of a name that has this marker; NULL if it has not. */
const char *stem_under(Arena *arena, const char *name, const char *marker);

#endif
