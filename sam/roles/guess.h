/* Guessed roles put to use: adopted, asked about, or written out for review. */
#ifndef SAM_ROLES_GUESS_H
#define SAM_ROLES_GUESS_H

#include "sam/roles/infer.h"

/* infer_roles(), but it fails if the SAM is transposed. */
Guesses upright_guesses(Arena *arena, const Sam *sam);
/* Gives each account that has no role its likeliest one, whatever the doubt, and returns those accounts. Only a doubt
 * between factors stays with its account. */
Ints take_guesses(Arena *arena, Sam *sam, const Guess *guesses);

/* Gives the accounts that have no role their guessed ones, and lists them in a warning. Fails, changing nothing, if
 * the SAM is transposed or a doubt matters. */
void adopt_guesses(Sam *sam);

/* The guesses as an accounts file, with doubts as comments. Fails if the SAM is transposed. */
void write_guessed_accounts(Buffer *out, const Sam *sam);

#endif
