/* Accounts named by the codes of the System of National Accounts, such as D.21 and S14. */
#ifndef SAM_ROLES_NATIONAL_CODES_H
#define SAM_ROLES_NATIONAL_CODES_H

#include "sam/roles/dictionary.h"
#include "sam/sam.h"

/* By account, what its name stands for as such a code; nothing if it is not one, or is one only by chance. */
const Matches *national_codes(Arena *arena, const Dictionary *dictionary, const Sam *sam);

#endif
