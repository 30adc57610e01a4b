/* Roles and sets, from an accounts file, from options or from the SAM itself. */
#ifndef SAM_ROLES_ACCOUNTS_H
#define SAM_ROLES_ACCOUNTS_H

#include "base/file.h"
#include "sam/sam.h"

/* Gives the SAM the roles and sets of an accounts file, which may be NULL, and then the roles of options such as
 * "TRF=import-tax". Warns of any that the payments contradict. */
void accounts_give(Sam *sam, const File *file, Texts options);
/* The same for a file alone. */
void accounts_apply(Sam *sam, File file);

/* For work that needs every account's role: fills in those that are missing and says so. Fails if the SAM is
 * transposed, or with the option that settles a doubt which would change the result. */
void accounts_need_roles(Sam *sam);

#endif
