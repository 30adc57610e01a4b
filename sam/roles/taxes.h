/* Telling the taxes apart. */
#ifndef SAM_ROLES_TAXES_H
#define SAM_ROLES_TAXES_H

#include "sam/roles/bases.h"
#include "sam/roles/verdict.h"

/* Gives a role to each account of KIND_TAX that has none. The factors must have theirs in `guesses` already. */
void guess_taxes(Arena *arena, const Sam *sam, const Fit *fit, const Bases *bases, Guess *guesses);

#endif
