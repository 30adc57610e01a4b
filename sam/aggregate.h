/* Merging accounts. */
#ifndef SAM_AGGREGATE_H
#define SAM_AGGREGATE_H

#include "sam/sam.h"

/* Each account's role, which for a role with a subject also names that. */
const char **groups_by_role(Arena *arena, const Sam *sam);

Sam *sam_aggregate(Arena *arena, const Sam *sam, const char *const *groups, bool mix_roles);

#endif
