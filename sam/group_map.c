/* Finds a map's columns of accounts and groups, and gives each account its group. */
#include "sam/group_map.h"

#include "base/label.h"
#include "sam/account_symbols.h"
#include "sam/account_table.h"
#include "table/headed_file.h"
#include "table/headed_symbols.h"

static const char GROUP_HEADINGS[] = "group, groups, group code, aggregate, aggregated, aggregation, groupe, grupo";

typedef struct {
    const char *selector, *group, *place;
} MapLine;

typedef VECTOR(MapLine) MapLines;

typedef struct {
    Headed *table;
    int accounts, groups; /* columns, or -1 */
    bool in_doubt;        /* another column might hold the groups */
} MapColumns;

/* With no heading to say so, the groups are in the next column after the accounts that is no remark. */
static void guess_group_column(MapColumns *map) {
    const Headed *table = map->table;
    int first_remark = -1;
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        if (column <= map->accounts)
            continue;
        if (heading_is_remark(table->arena, headed_heading(table, column)))
            first_remark = first_remark < 0 ? column : first_remark;
        else if (map->groups < 0)
            map->groups = column;
        else
            map->in_doubt = true;
    }
    if (map->groups < 0)
        map->groups = first_remark;
}

/* Of several columns of groups, as in a map with two levels, the first is taken. */
static MapColumns find_columns(Arena *arena, const Sam *sam, const Grid *grid) {
    MapColumns map = {.table = account_table_open(arena, sam, grid, GROUP_HEADINGS), .groups = -1};
    for (int i = 0; i < map.table->columns.count; i++) {
        int column = map.table->columns.items[i];
        if (!heading_is(arena, headed_heading(map.table, column), GROUP_HEADINGS))
            continue;
        if (map.groups < 0)
            map.groups = column;
        else
            map.in_doubt = true;
    }
    map.accounts = account_table_column(map.table, sam, map.groups);
    if (map.accounts >= 0 && map.groups < 0)
        guess_group_column(&map);
    return map;
}

static MapLines lines_of_table(MapColumns map) {
    Headed *table = map.table;
    if (map.in_doubt) {
        int row = table->heading_row < 0 ? table->lines.items[0] : table->heading_row;
        warning(CODE("unclear-columns") PLACE("%s") ": the groups are taken from this column" ADVICE
                                                    "; if that is wrong, head the right one, alone, with group",
                headed_place(table, row, map.groups));
    }
    MapLines lines = {0};
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        if (!grid_at(table->grid, row, map.accounts) || !grid_at(table->grid, row, map.groups))
            continue;
        MapLine line = {.selector = headed_name(table, row, map.accounts),
                        .group = headed_name(table, row, map.groups),
                        .place = headed_place(table, row, map.accounts)};
        PUSH(table->arena, lines, line);
    }
    headed_finish(table);
    return lines;
}

/* A first line such as commodity,sector is a role and its group, but may have been meant as headings. */
static void warn_if_headings(const Sam *sam, MapLines lines) {
    if (lines.count < 2 || sam_selected_account(sam, lines.items[0].selector) >= 0)
        return;
    LabelRoom room;
    Role role = role_named(label_fold_in(&room, lines.items[0].selector));
    int next = sam_selected_account(sam, lines.items[1].selector);
    if (role != ROLE_NONE && next >= 0 && sam_role(sam, next) == role)
        warning(CODE("unclear-columns") PLACE("%s") ": this line puts every other %s in the group %s" ADVICE
                                                    "; if it holds headings, write account and group",
                lines.items[0].place, role_names[role], lines.items[0].group);
}

static MapLines read_lines(Arena *arena, const Sam *sam, File file) {
    enum { NO_MAP, DOUBTFUL_MAP, PLAIN_MAP };
    SymbolFile *symbols = headed_symbols(arena, &file);
    if (symbols) {
        Headed *table = headed_open(arena, map_in_symbols(symbols, sam), 0);
        return lines_of_table((MapColumns){.table = table, .accounts = 0, .groups = 1});
    }
    Grids sheets = headed_sheets(arena, file, HOLDS_NAMES);
    int *fits = NEW(arena, int, sheets.count);
    for (int i = 0; i < sheets.count; i++) {
        MapColumns map = find_columns(arena, sam, sheets.items[i]);
        if (map.accounts >= 0 && map.groups >= 0)
            fits[i] = map.in_doubt ? DOUBTFUL_MAP : PLAIN_MAP;
    }
    const Grid *sheet = headed_choose_sheet(arena, sheets, fits);
    if (!sheet)
        return (MapLines){0};
    MapColumns map = find_columns(arena, sam, sheet);
    MapLines lines = lines_of_table(map);
    if (map.table->heading_row < 0)
        warn_if_headings(sam, lines);
    return lines;
}

/* Groups that differ only in case or Unicode form take the first spelling, unless they are two accounts' names. */
static void unify_spellings(Arena *arena, const Sam *sam, MapLines lines) {
    Names first_lines = {0}, reported = {0};
    for (int i = 0; i < lines.count; i++) {
        MapLine *line = &lines.items[i];
        const char *folded = label_fold(arena, line->group);
        int first = names_get(&first_lines, folded);
        if (first < 0) {
            names_put(arena, &first_lines, folded, i);
            continue;
        }
        const char *spelling = lines.items[first].group;
        if (text_equal(spelling, line->group) || (sam_find(sam, spelling) >= 0 && sam_find(sam, line->group) >= 0))
            continue;
        if (names_get(&reported, line->group) < 0)
            warning(CODE("names-joined") PLACE("%s") ": the group %s is taken to be %s" ADVICE
                                                     "; rename it if it is another",
                    line->place, line->group, spelling);
        names_put(arena, &reported, line->group, i);
        line->group = spelling;
    }
}

static void map_account(const char **groups, int account, MapLine line) {
    if (groups[account] && !text_equal(groups[account], line.group))
        fail(STATUS_BAD_INPUT, CODE("given-twice") PLACE("%s") ": %s is already in %s" ADVICE "; map it once",
             line.place, line.selector, groups[account]);
    if (groups[account])
        warning(CODE("given-twice") PLACE("%s") ": %s is mapped a second time, to the same group" ADVICE
                                                "; remove the line, or correct its account",
                line.place, line.selector);
    groups[account] = line.group;
}

/* A set, role or pattern takes the accounts that have no group yet. */
static void map_the_rest(Arena *arena, const Sam *sam, const char **groups, MapLine line) {
    Arena *scratch = arena_new(arena);
    bool *chosen = NEW(scratch, bool, sam->accounts.count);
    int matched = sam_select(sam, line.selector, chosen), taken = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (chosen[i] && !groups[i]) {
            groups[i] = line.group;
            taken++;
        }
    if (!matched)
        warning(CODE("unknown-account") PLACE("%s") ": %s matches no account%s", line.place, line.selector,
                sam_suggestion(scratch, sam, line.selector));
    else if (!taken)
        warning(CODE("line-not-used") PLACE("%s") ": %s is not used, as other lines map all its accounts", line.place,
                line.selector);
    arena_free(scratch);
}

const char **groups_from_map(Arena *arena, const Sam *sam, File map) {
    MapLines lines = read_lines(arena, sam, map);
    unify_spellings(arena, sam, lines);
    const char **groups = NEW(arena, const char *, sam->accounts.count);
    for (int i = 0; i < lines.count; i++) {
        int account = sam_selected_account(sam, lines.items[i].selector);
        if (account >= 0)
            map_account(groups, account, lines.items[i]);
    }
    for (int i = 0; i < lines.count; i++)
        if (sam_selected_account(sam, lines.items[i].selector) < 0)
            map_the_rest(arena, sam, groups, lines.items[i]);
    Texts missed = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (!groups[i]) {
            groups[i] = sam_name(sam, i);
            PUSH(arena, missed, groups[i]);
        }
    if (missed.count == sam->accounts.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") " maps no account" ADVICE "; give it two columns, account and group",
             map.name);
    if (missed.count)
        warning(CODE("unmapped-accounts") PLACE("%s") " misses %d account%s, kept unmerged: %s", map.name, missed.count,
                plural(missed.count), text_list(arena, missed.items, missed.count, 10));
    return groups;
}
