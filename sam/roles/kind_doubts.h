/* Doubts about which kind an account is, which always change the result. */
#ifndef SAM_ROLES_KIND_DOUBTS_H
#define SAM_ROLES_KIND_DOUBTS_H

#include "sam/roles/guesser.h"
#include "sam/roles/search.h"

/* Adds them to the guesses. If the whole SAM fits badly, it returns the accounts whose names do not vouch for them;
 * they are doubted too, unless something has been asked or told already. */
Ints doubt_kinds(Arena *arena, const Guesser *guesser, const Solution *solution);

#endif
