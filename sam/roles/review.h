/* Testing the roles that a user gave against the payments. */
#ifndef SAM_ROLES_REVIEW_H
#define SAM_ROLES_REVIEW_H

#include "sam/sam.h"

typedef struct {
    int account;
    Role fitting;       /* the role that its payments suggest */
    const char *reason; /* a clause about "it" */
} Contradiction;

typedef VECTOR(Contradiction) Contradictions;

/* Among the accounts marked, those whose role most of their receipts or payments rule out, while another fits, or
 * that make the economy absurd. There are none if the SAM is transposed, which explains them all. */
Contradictions contradicted_roles(Arena *arena, const Sam *sam, const bool *marked);

#endif
