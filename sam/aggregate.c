/* Puts each account in a group, and adds up rows and columns by group. */
#include "sam/aggregate.h"

const char **groups_by_role(Arena *arena, const Sam *sam) {
    const char **groups = NEW(arena, const char *, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        groups[i] = account->subject < 0 ? role_names[account->role]
                                         : text_format(arena, "%s-%s", role_names[account->role],
                                                       role_names[sam_role(sam, account->subject)]);
    }
    return groups;
}

/* Accounts may share a group if they have one role, and their subjects, if any, share a group too. */
static void refuse_mixed_roles(const Sam *sam, const char *const *groups, int first, int other) {
    int subject = sam->accounts.items[other].subject, first_subject = sam->accounts.items[first].subject;
    bool subjects_part = subject >= 0 && first_subject >= 0 && !text_equal(groups[subject], groups[first_subject]);
    if (sam_role(sam, other) != sam_role(sam, first) || subjects_part)
        fail(STATUS_INVALID,
             CODE("unlike-roles")
                 PLACE("%s") ": the group %s would merge %s (%s) with %s (%s)" ADVICE
                             "; put them in different groups, or add " REMEDY("mix-roles") " to keep the first's role",
             sam->source, groups[other], sam_name(sam, first), role_names[sam_role(sam, first)], sam_name(sam, other),
             role_names[sam_role(sam, other)]);
}

static const char *group_name(Arena *arena, const Sam *sam, const char *const *groups, const char *name) {
    int account = sam_find(sam, name);
    return account < 0 ? name : text_copy(arena, groups[account]);
}

Sam *sam_aggregate(Arena *arena, const Sam *sam, const char *const *groups, bool mix_roles) {
    Sam *named = sam_copy(arena, sam);
    Names firsts = {0};
    int *target = NEW(arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        if (names_get(&firsts, groups[i]) < 0)
            names_put(arena, &firsts, groups[i], i);
        int first = names_get(&firsts, groups[i]);
        target[i] = first < i ? target[first] : count++;
        if (!mix_roles)
            refuse_mixed_roles(sam, groups, first, i);
        named->accounts.items[i].name = groups[i];
        if (first < i)
            named->accounts.items[first].description = NULL;
    }
    note(CODE("accounts-merged") "%d accounts become %d", sam->accounts.count, count);
    Sam *merged = sam_inherit_cleaning(sam_regroup(arena, named, target, count), sam);
    sam_forget_uncleaned(merged);
    for (int k = 0; merged->cleaning && k < merged->cleaning->rewritten.count; k++) {
        RewrittenCell *cell = &merged->cleaning->rewritten.items[k];
        cell->row = group_name(arena, sam, groups, cell->row);
        cell->column = group_name(arena, sam, groups, cell->column);
    }
    return merged;
}
