/* What is thought of each account's role, and the doubts about it as questions that any front end can show. */
#ifndef SAM_ROLES_VERDICT_H
#define SAM_ROLES_VERDICT_H

#include "sam/sam.h"

typedef struct {
    Role role;
    double chance;
    const char *result; /* what solving with it gave, in words; NULL if that was not tried */
} RoleAnswer;

enum { MOST_ANSWERS = 4 };

typedef struct {
    Role role;         /* the likeliest; none only for an empty account whose name says nothing */
    int subject;       /* for whichever of the role and its rivals takes one; else -1 */
    RoleSet rivals;    /* the other roles that it may have; 0 if there is no doubt */
    const char *doubt; /* the evidence, as clauses about "it"; NULL if there is no doubt */
    bool given;        /* by the user */
    bool matters;      /* the doubt may change any result; if not, only those that select by one of these roles */
    bool is_suspect;   /* even the likeliest role is absurd, or contradicted, so it is never offered */
    RoleAnswer answers[MOST_ANSWERS]; /* that differ in meaning, the likeliest first; no role ends them */
} Guess;

/* About one account, or about those of a block that raise the same doubt. */
typedef struct {
    Ints accounts; /* largest first */
    const char *evidence;
    VECTOR(RoleAnswer) answers; /* the likeliest first */
    bool is_suspect;
} RoleQuestion;

typedef VECTOR(RoleQuestion) RoleQuestions;

#endif
