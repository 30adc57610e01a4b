/* From chances to a guess for each account, with its doubts. */
#ifndef SAM_ROLES_CHOICE_H
#define SAM_ROLES_CHOICE_H

#include "sam/roles/clues.h"
#include "sam/roles/verdict.h"

/* One for each account. It also fills in the appraisal's roles. */
Guess *guess_accounts(Arena *arena, const Clues *clues, const Appraisal *appraisal);
/* An answer has the chance of all the roles that mean the same, and is named for the likeliest of them. */
void rank_answers(const Fit *fit, int account, const double chances[ROLE_COUNT], RoleAnswer *answers);
/* The first of the roles that give the same results as this one for the account. */
Role role_meaning(const Fit *fit, int account, Role role);

#endif
