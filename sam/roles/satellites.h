/* Accounts that stand outside the circular flow, and would mislead the fit. */
#ifndef SAM_ROLES_SATELLITES_H
#define SAM_ROLES_SATELLITES_H

#include "sam/roles/flows.h"
#include "sam/roles/naming.h"

/* The SAM's accounts, without its cells, in which those whose name and payments both show them to be a pool of income
 * or a part of the world have that role. */
const Sam *with_satellites_placed(Arena *arena, const Sam *sam, const Flows *flows, const Naming *namings);

#endif
