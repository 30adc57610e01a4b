/* Guessed roles put to use: adopted, asked about, or written out for review. */
#ifndef SAM_ROLES_GUESS_H
#define SAM_ROLES_GUESS_H

#include "sam/sam.h"

/* Gives the accounts that have no role their guessed ones, and may list them in a warning. Fails, changing nothing, if
 * the SAM is transposed or a doubt matters. Other doubts stay with their accounts. */
void adopt_guesses(Sam *sam, bool lists_them);

/* The guesses as an accounts file, with doubts as comments. Fails if the SAM is transposed. */
void write_guessed_accounts(Buffer *out, const Sam *sam);

#endif
