/* Questions about roles, in words. */
#ifndef SAM_ROLES_ASK_H
#define SAM_ROLES_ASK_H

#include "sam/roles/verdict.h"

/* Such as "T1", or "each of a, b and 3 more". */
const char *question_subject(Arena *arena, const Sam *sam, const RoleQuestion *question);
/* The remedy that gives the question's accounts this role. */
const char *answer_remedy(Arena *arena, const Sam *sam, const Guess *guesses, const RoleQuestion *question, Role role);
/* Stops with the questions. Their likeliest answers are offered if together they have at least that chance. */
_Noreturn void ask_questions(Arena *arena, const Sam *sam, const Guess *guesses, RoleQuestions questions, double offer);

#endif
