/* What is thought of one account's role. */
#ifndef SAM_ROLES_VERDICT_H
#define SAM_ROLES_VERDICT_H

#include "sam/sam.h"

typedef struct {
    Role role;         /* the likeliest; none only for an empty account whose name says nothing */
    int subject;       /* for whichever of the role and its rivals takes one; else -1 */
    RoleSet rivals;    /* the other roles that it may have; 0 if there is no doubt */
    const char *doubt; /* why, as a clause about "it"; NULL if there is none */
    bool given;        /* by the user */
    bool matters;      /* the doubt changes every result; if not, only those that select by one of these roles */
} Guess;

#endif
