/* Accounts named by the codes of the System of National Accounts, such as D.21 and S14. */
#ifndef SAM_ROLES_NATIONAL_CODES_H
#define SAM_ROLES_NATIONAL_CODES_H

#include "sam/sam.h"

/* By account, the roles that its name stands for as such a code; none if it is not one, or is one only by chance. */
const RoleSet *roles_of_national_codes(Arena *arena, const Sam *sam);

#endif
