/* The account names that STAGE reserves. */
#ifndef SAM_ROLES_RESERVED_H
#define SAM_ROLES_RESERVED_H

#include "sam/role.h"

/* ROLE_NONE for any other name. Case is ignored. */
Role reserved_role(const char *name);

#endif
