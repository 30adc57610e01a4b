/* Choosing among the roles of one kind. */
#ifndef SAM_ROLES_WITHIN_KIND_H
#define SAM_ROLES_WITHIN_KIND_H

#include "sam/roles/guesser.h"

/* A tax is left with no role, unless its name alone settles that. */
Guess first_guess(const Guesser *guesser, int account);
/* Whether the account follows a pattern that leaves no doubt worth a question. */
bool is_settled_by_pattern(const Guesser *guesser, int account);

#endif
