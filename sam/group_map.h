/* A map of accounts to groups, read from a table. */
#ifndef SAM_GROUP_MAP_H
#define SAM_GROUP_MAP_H

#include "base/file.h"
#include "sam/sam.h"

/* Each account's group, from a table of account and group. Those that it misses keep their names, with a warning. */
const char **groups_from_map(Arena *arena, const Sam *sam, File map);

#endif
