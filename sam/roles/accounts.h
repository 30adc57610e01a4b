/* Roles and sets, from an accounts file or from the SAM itself. */
#ifndef SAM_ROLES_ACCOUNTS_H
#define SAM_ROLES_ACCOUNTS_H

#include "base/file.h"
#include "sam/sam.h"

/* Gives the SAM the roles and sets of an accounts file. */
void accounts_apply(Sam *sam, File file);

/* For work that needs every account's role: fills in those that are missing and says so, or fails naming them. */
void accounts_need_roles(Sam *sam);

#endif
