/* From doubts about single accounts to questions about blocks, with their evidence. */
#ifndef SAM_ROLES_QUESTIONS_H
#define SAM_ROLES_QUESTIONS_H

#include "sam/roles/blocks.h"
#include "sam/roles/verdict.h"

/* The account's description, who pays it most and whom it pays. */
const char *dealings_of(Arena *arena, const Sam *sam, const Flows *flows, int account);
/* For the doubts that matter, with the largest account first. */
RoleQuestions questions_of(Arena *arena, const Flows *flows, const AccountBlocks *blocks, const Guess *guesses);

#endif
