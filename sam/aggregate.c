/* Puts each account in a group, and adds up rows and columns by group. */
#include "sam/aggregate.h"

#include "table/grid.h"
#include "table/read.h"

const char **groups_from_map(Arena *arena, const Sam *sam, File map) {
    const Grid *grid = grids_read(arena, map, (GridSettings){.decimal = "point"}).items[0];
    const char **groups = NEW(arena, const char *, sam->accounts.count);
    bool started = false;
    for (int patterns = 0; patterns < 2; patterns++)
        for (int k = 0; k < grid->entries.count; k = grid_seek(grid, grid->entries.items[k].row + 1, 0)) {
            Entry first = grid->entries.items[k];
            const char *selector = grid_text(grid, first.row, first.column),
                       *group = grid_text(grid, first.row, first.column + 1);
            if (!selector || !group || (sam_find(sam, selector) < 0) != patterns)
                continue;
            bool *chosen = NEW(arena, bool, sam->accounts.count);
            int count = sam_select(sam, selector, chosen);
            if (!count && started && k > 0)
                warning("%s:%d: %s matches no account%s", map.name, first.row + 1, selector,
                        sam_suggestion(arena, sam, selector));
            for (int i = 0; i < sam->accounts.count; i++) {
                if (chosen[i] && !patterns && groups[i] && !text_equal(groups[i], group))
                    grid_fail(grid, first.row, first.column, "%s is already in %s; map it once", selector, groups[i]);
                groups[i] = chosen[i] && !groups[i] ? group : groups[i];
            }
            started |= count > 0;
        }
    if (!started)
        fail(STATUS_BAD_INPUT, "%s maps no account; give it two columns, account and group", map.name);
    Texts missed = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (!groups[i])
            PUSH(arena, missed, groups[i] = sam_name(sam, i));
    if (missed.count)
        warning("%s misses %d account%s, kept unmerged: %s", map.name, missed.count, plural(missed.count),
                text_list(arena, missed.items, missed.count, 10));
    return groups;
}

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

Sam *sam_aggregate(Arena *arena, const Sam *sam, const char *const *groups, bool mix_roles) {
    Sam *named = sam_copy(arena, sam);
    Names firsts = {0};
    int *target = NEW(arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        int first = names_get(&firsts, groups[i]);
        if (first < 0)
            names_put(arena, &firsts, groups[i], first = i);
        target[i] = first < i ? target[first] : count++;
        int subject = sam->accounts.items[i].subject, first_subject = sam->accounts.items[first].subject;
        if (!mix_roles && (sam_role(sam, i) != sam_role(sam, first) ||
                           (subject >= 0 && first_subject >= 0 && !text_equal(groups[subject], groups[first_subject]))))
            fail(STATUS_INVALID,
                 "%s: the group %s would merge %s (%s) with %s (%s); part them, or add --mix-roles to keep the first's "
                 "role",
                 sam->source, groups[i], sam_name(sam, first), role_names[sam_role(sam, first)], sam_name(sam, i),
                 role_names[sam_role(sam, i)]);
        named->accounts.items[i].name = groups[i];
        if (first < i)
            named->accounts.items[first].description = NULL;
    }
    note("%d accounts become %d", sam->accounts.count, count);
    return sam_regroup(arena, named, target, count);
}
