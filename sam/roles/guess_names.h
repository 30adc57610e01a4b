/* What an account's name says of its role. */
#ifndef SAM_ROLES_GUESS_NAMES_H
#define SAM_ROLES_GUESS_NAMES_H

#include "sam/sam.h"

/* The role that an account's name or description suggests in the usual conventions, or ROLE_NONE. */
Role role_from_name(Arena *arena, const Account *account);

#endif
