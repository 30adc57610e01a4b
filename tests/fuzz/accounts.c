/* Accounts files and maps of groups, through to checking and cleaning under whatever roles they give. */
#include "calibrate/language/load.h"
#include "calibrate/language/model.h"
#include "calibrate/language/roles.h"
#include "sam/aggregate.h"
#include "sam/check/check.h"
#include "sam/clean/clean.h"
#include "sam/group_map.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    Sam *sam;
    File file;
} Mapping;

static void aggregate(void *data) {
    const Mapping *mapping = data;
    Arena *arena = mapping->sam->arena;
    sam_aggregate(arena, mapping->sam, groups_from_map(arena, mapping->sam, mapping->file), true);
}

static void parse(Arena *arena, File file) {
    static Arena *lasting;
    static ModelNeeds needs;
    if (!lasting) {
        lasting = arena_new(NULL);
        needs = model_needs(lasting, model_load(lasting, "stage"));
    }
    Sam *sam = small_economy(arena);
    attempt(aggregate, &(Mapping){sam, file}, &(Failure){0});
    accounts_apply(sam, file);
    sam_check(arena, sam, &needs, 1e-6);
    sam_clean(arena, sam, &(CleanSettings){.needs = &needs});
    sam_aggregate(arena, sam, groups_by_role(arena, sam), false);
}
