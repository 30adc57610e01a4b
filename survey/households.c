/* Reads the map of groups to accounts, and names whatever is left without a partner. */
#include "survey/households.h"

#include "base/label.h"
#include "base/number.h"
#include "table/headed_file.h"

enum { MOST_NAMED = 12 };

static const char ACCOUNT_HEADINGS[] = "account, accounts, household account, sam account, part";

bool account_is_consumed(const Sam *sam, int account) {
    Role role = sam_role(sam, account);
    return role == ROLE_COMMODITY || role == ROLE_SECTOR || role == ROLE_ACTIVITY;
}

double household_spending(const Sam *sam, int household) {
    double spending = 0;
    for (int good = 0; good < sam->accounts.count; good++)
        if (account_is_consumed(sam, good))
            spending += sam_cell(sam, good, household);
    return spending;
}

/* A quantile of a group goes by rural-1 or rural-q1, with the group's label or its code. */
static bool group_is_named(Arena *arena, const SurveyGroup *group, const char *text) {
    if (!group->quantile)
        return group->value && value_is_named(arena, group->value, text);
    ValueLabel whole = group->value ? *group->value : (ValueLabel){.name = "", .code = ""};
    Arena *scratch = arena_new(arena);
    bool is_named = false;
    for (int with_q = 0; with_q < 2 && !is_named; with_q++) {
        const char *ending = text_format(scratch, with_q ? "q%d" : "%d", group->quantile);
        ValueLabel quantile = {.name = text_format(scratch, "%s %s", whole.name, ending),
                               .code = text_format(scratch, "%s %s", whole.code, ending)};
        is_named = value_is_named(scratch, &quantile, text);
    }
    arena_free(scratch);
    return is_named;
}

typedef struct {
    Headed *table;
    int group, quantile, account; /* columns, or -1 */
} GroupMap;

static int count_matches(Arena *arena, const Headed *table, int column, const Grouping *grouping) {
    int matches = 0;
    for (int g = 0; g < grouping->groups.count; g++)
        for (int i = 0; i < table->lines.count; i++) {
            const SurveyGroup *group = &grouping->groups.items[g];
            const char *text = grid_text(table->grid, table->lines.items[i], column);
            if (text &&
                (group_is_named(arena, group, text) || (group->value && value_is_named(arena, group->value, text)))) {
                matches++;
                break;
            }
        }
    return matches;
}

/* The groups are in the column that names most of them. With no heading to say so, the accounts are in the first other.
 */
static GroupMap open_map(Arena *arena, File file, const Grouping *grouping) {
    static const char *const needed[] = {ACCOUNT_HEADINGS, NULL};
    Grids sheets;
    QUIETLY(sheets = headed_sheets(arena, file, HOLDS_NAMES));
    GroupMap map = {.group = -1};
    for (int i = 0; i < sheets.count && !map.table; i++)
        map.table = headed_find(arena, sheets.items[i], needed);
    if (!map.table)
        map.table = headed_open(arena, sheets.count ? sheets.items[0] : grid_new(arena, file.name, NULL), -1);
    headed_take_sheet(arena, map.table->grid);
    map.account = headed_column(map.table, ACCOUNT_HEADINGS);
    map.quantile = headed_column(map.table, "quantile, quintile, decile, quartile");
    for (int c = 0, most = -1; c < map.table->columns.count; c++) {
        int column = map.table->columns.items[c];
        int matches =
            column == map.account || column == map.quantile ? -1 : count_matches(arena, map.table, column, grouping);
        map.group = matches > most ? column : map.group;
        most = matches > most ? matches : most;
    }
    for (int c = 0; c < map.table->columns.count && map.account < 0; c++)
        if (map.table->columns.items[c] != map.group)
            map.account = map.table->columns.items[c];
    if (map.account < 0 || (map.group < 0 && map.quantile < 0))
        fail(STATUS_BAD_INPUT,
             CODE("no-headings")
                 PLACE("%s") " does not have two columns" ADVICE
                             "; give a line for each of the survey's groups, under the headings group,account",
             file.name);
    return map;
}

static bool line_names_group(Arena *arena, GroupMap map, int row, const SurveyGroup *group) {
    const char *value = headed_name(map.table, row, map.group), *quantile = headed_name(map.table, row, map.quantile);
    if (quantile && group->quantile)
        return group_is_named(arena, group, text_format(arena, "%s %s", value && group->value ? value : "", quantile));
    if (quantile)
        grid_fail(map.table->grid, row, map.quantile,
                  CODE("setting-missing") "this line names a quantile, but the groups are not cut into any" ADVICE
                                          "; give their number, as in " SETTING_WITH("quantiles", "5"));
    return value &&
           (group_is_named(arena, group, value) || (group->value && value_is_named(arena, group->value, value)));
}

/* By group: what the map calls it, or NULL. A line that has the group's very name settles any likeness of names. */
static const char **mapped_names(const Records *records, const Grouping *grouping) {
    Arena *arena = records->arena;
    const char **names = NEW(arena, const char *, grouping->groups.count);
    if (!records->settings->map)
        return names;
    GroupMap map = open_map(arena, *records->settings->map, grouping);
    for (int g = 0; g < grouping->groups.count; g++) {
        const SurveyGroup *group = &grouping->groups.items[g];
        bool is_settled = false;
        for (int pass = 0; pass < 2 && !is_settled; pass++, is_settled = names[g] != NULL)
            for (int i = 0; i < map.table->lines.count; i++) {
                int row = map.table->lines.items[i];
                const char *account = headed_name(map.table, row, map.account);
                bool is_exact = text_equal(headed_name(map.table, row, map.group), group->name);
                if (!account || !(pass ? line_names_group(arena, map, row, group) : is_exact && map.quantile < 0))
                    continue;
                if (names[g] && !label_same(names[g], account))
                    grid_fail(map.table->grid, row, map.account,
                              CODE("given-twice") "the group %s goes to both %s and %s" ADVICE "; keep one line",
                              group->name, names[g], account);
                names[g] = account;
            }
    }
    return names;
}

static const char *group_with_records(const Records *records, const SurveyGroup *group, const char *mapped) {
    Arena *arena = records->arena;
    return text_format(arena, "%s%s%s (%s record%s, %s%s)", group->name, mapped ? " as " : "", mapped ? mapped : "",
                       number_readable(arena, group->records), plural(group->records),
                       group->records > 1 ? "the first at " : "at ",
                       survey_place(&records->survey, group->first_source));
}

Grouping grouping_through_map(const Records *records, const Grouping *grouping) {
    if (!records->settings->map)
        return *grouping;
    Arena *arena = records->arena;
    const char **mapped = mapped_names(records, grouping);
    int *target = NEW(arena, int, grouping->groups.count);
    Texts names = {0}, lost = {0};
    for (int g = 0; g < grouping->groups.count; g++) {
        if (!mapped[g]) {
            PUSH(arena, lost, group_with_records(records, &grouping->groups.items[g], NULL));
            continue;
        }
        target[g] = label_position(names.items, names.count, mapped[g]);
        if (target[g] < 0) {
            target[g] = names.count;
            PUSH(arena, names, mapped[g]);
        }
    }
    if (lost.count)
        fail(STATUS_INVALID,
             CODE("survey-unmapped-group") PLACE("%s") " has no line for %s" ADVICE "; add one for each",
             records->settings->map->name, text_list(arena, lost.items, lost.count, MOST_NAMED));
    return grouping_joined(records, grouping, target, names);
}

/* Its position among the accounts, or -1. Failing its very name, a likeness or a description serves if it is the only
 * one. */
static int account_of_group(Arena *arena, const Sam *sam, Ints accounts, const SurveyGroup *group, const char *mapped) {
    int found = -1, likenesses = 0;
    for (int k = 0; k < accounts.count; k++) {
        const Account *account = &sam->accounts.items[accounts.items[k]];
        if (text_equal(account->name, mapped ? mapped : group->name))
            return k;
        bool is_alike = mapped ? label_same(mapped, account->name) || label_same(mapped, account->description)
                               : group_is_named(arena, group, account->name) ||
                                     (account->description && group_is_named(arena, group, account->description));
        likenesses += is_alike;
        found = is_alike ? k : found;
    }
    return likenesses == 1 ? found : -1;
}

static void refuse_accounts_without_records(const Records *records, const Households *households, Texts names) {
    Texts lacking = {0};
    for (int k = 0, g = 0; k < names.count; k++)
        if (g < households->grouping.groups.count && households->grouping.groups.items[g].name == names.items[k])
            g++;
        else
            PUSH(records->arena, lacking, names.items[k]);
    if (lacking.count)
        fail(STATUS_INVALID,
             CODE("survey-unmapped-group")
                 PLACE("%s") " has no record for the household account%s %s" ADVICE
                             "; give each account a group with " SETTING_WITH(
                                 "survey-map", "FILE") ", or merge it with another before solving",
             records->survey.file, plural(lacking.count),
             text_list(records->arena, lacking.items, lacking.count, MOST_NAMED));
}

Households households_of(const Records *records, const Grouping *grouping, const Sam *sam) {
    Arena *arena = records->arena;
    Households households = {0};
    Texts names = {0}, lost = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_HOUSEHOLD && household_spending(sam, i) != 0) {
            PUSH(arena, households.accounts, i);
            PUSH(arena, names, sam_name(sam, i));
        }
    if (!names.count)
        fail(STATUS_INVALID,
             CODE("role-missing")
                 PLACE("%s") " has no household that consumes, so the survey cannot be linked to it" ADVICE
                             "; check its roles",
             sam->source);
    const char *choices = text_list(arena, names.items, names.count, MOST_NAMED);
    bool is_ungrouped =
        !grouping->column && (!records->settings->quantiles || (names.count == 1 && !records->settings->map));
    if (is_ungrouped && names.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "each record needs one of the household accounts %s" ADVICE
                                     "; name the column that says which with " SETTING_WITH("group", "COLUMN"),
             choices);
    const char **mapped = mapped_names(records, grouping);
    int *target = NEW(arena, int, grouping->groups.count);
    for (int g = 0; !is_ungrouped && g < grouping->groups.count; g++) {
        const SurveyGroup *group = &grouping->groups.items[g];
        bool lacks_value = grouping->column && !group->value;
        target[g] = lacks_value ? -1 : account_of_group(arena, sam, households.accounts, group, mapped[g]);
        if (target[g] < 0)
            PUSH(arena, lost, group_with_records(records, group, mapped[g]));
    }
    if (lost.count)
        fail(STATUS_INVALID,
             CODE("survey-unmapped-group")
                 PLACE("%s") ": there is no household account for %s" ADVICE
                             "; the accounts are %s, so give each group one of them in " SETTING_WITH(
                                 "survey-map", "FILE") ", under the headings group,account",
             records->survey.file, text_list(arena, lost.items, lost.count, MOST_NAMED), choices);
    households.grouping = grouping_joined(records, grouping, target, names);
    refuse_accounts_without_records(records, &households, names);
    return households;
}
