/* Merging accounts. */
#ifndef SAM_AGGREGATE_H
#define SAM_AGGREGATE_H

#include "base/file.h"
#include "sam/sam.h"

/* Each account's group, from a table of account and group. Those that it misses keep their names, with a warning. */
const char **groups_from_map(Arena *arena, const Sam *sam, File map);
/* Each account's role, which for a role with a subject also names that. */
const char **groups_by_role(Arena *arena, const Sam *sam);

Sam *sam_aggregate(Arena *arena, const Sam *sam, const char *const *groups, bool mix_roles);

#endif
