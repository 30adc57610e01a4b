/* Why an account has the role that it has. */
#ifndef SAM_ROLES_EXPLAIN_H
#define SAM_ROLES_EXPLAIN_H

#include "sam/sam.h"

/* For each account that the selectors name: its role and rivals with their chances, its dealings, and the clues that
 * weigh most. Fails if a selector names none. */
void explain_roles(Buffer *out, const Sam *sam, Texts selectors);

#endif
