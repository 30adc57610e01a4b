/* The words of knowledge/roles/words.txt, and looking a label up in them. */
#ifndef SAM_ROLES_DICTIONARY_H
#define SAM_ROLES_DICTIONARY_H

#include "sam/roles/kinds.h"

/* The keys of that file. */
typedef enum {
    TERM_CODE,
    TERM_WORD,
    TERM_MARK,
    TERM_QUALIFIER,
    TERM_GENERAL,
    TERM_GROUP,
    TERM_INDUSTRY,
    TERM_NUMBERED,
    TERM_TYPES
} TermType;

typedef enum { FILLERS, ASIDES, JOINERS, DENIERS, TAX_AFFIXES, GRAMMAR_LISTS } WordList;

/* By type of term, what those that were found stand for. */
typedef struct {
    RoleSet roles[TERM_TYPES];
    Kinds kinds[TERM_TYPES];
} Matches;

typedef struct Dictionary Dictionary;

const Dictionary *role_words_read(Arena *arena, const Knowledge *knowledge);
Texts grammar_words(const Dictionary *dictionary, WordList list);
bool grammar_has(const Dictionary *dictionary, WordList list, const char *word);

/* Runs of Latin letters, in lower case and without accents. A capital also starts a word, as in SkLab and ITax. */
Texts words_of(Arena *arena, const char *label);
/* Adds the terms that start at a word and are of the types wanted, which are given as bits. */
void look_up(const Dictionary *dictionary, Texts words, int at, unsigned types, Matches *matches);
/* The same for one word, which starts with a small letter. */
void look_up_word(const Dictionary *dictionary, const char *word, unsigned types, Matches *matches);
/* Adds the terms in other scripts that are any part of the label. */
void look_up_scripts(const Dictionary *dictionary, const char *label, Matches *matches);

#endif
