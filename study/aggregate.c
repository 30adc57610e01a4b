/* Merging a study's accounts. */
#include "study/aggregate.h"

#include "sam/aggregate.h"
#include "sam/group_map.h"
#include "sam/roles/accounts.h"

void study_aggregate(Study *study, const File *map, bool mix_roles) {
    Arena *arena = study->arena;
    if (!map)
        accounts_need_roles(study->sam);
    const char **groups = map ? groups_from_map(arena, study->sam, *map) : groups_by_role(arena, study->sam);
    study_take_sam(study, sam_aggregate(arena, study->sam, groups, mix_roles));
}
