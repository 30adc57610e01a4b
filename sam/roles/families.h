/* Accounts whose names start with one word, as PA.agr and PA.hou do, are mostly of one kind. */
#ifndef SAM_ROLES_FAMILIES_H
#define SAM_ROLES_FAMILIES_H

#include "sam/roles/fit.h"

/* Where nearly all of a family were fitted as one kind of producer or good, the rest gain evidence for that kind.
 * Returns whether any did. */
bool credit_families(Arena *arena, const Fit *fit, Naming *namings);

#endif
