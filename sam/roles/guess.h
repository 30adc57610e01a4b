/* Guessing roles from names and from who pays whom. */
#ifndef SAM_ROLES_GUESS_H
#define SAM_ROLES_GUESS_H

#include "sam/sam.h"

typedef struct {
    Role role;
    int subject;
    const char *doubt; /* NULL if sure */
} Guess;

/* One for each account. Those that have a role keep it. */
Guess *guess_roles(Arena *arena, const Sam *sam);

/* The guesses as an accounts file, with doubts as comments. */
void write_guessed_accounts(Buffer *out, const Sam *sam);

#endif
