/* Builds, copies, regroups and sums the sparse matrix, and selects its accounts. */
#include "sam/sam.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/label.h"
#include "base/number.h"
#include "base/sum.h"
#include "sam/doubt.h"

Sam *sam_new(Arena *arena, const char *source) {
    Sam *sam = NEW(arena, Sam, 1);
    sam->arena = arena;
    sam->source = text_copy(arena, source);
    return sam;
}

static void regroup_sets(Sam *result, const Sam *sam, const int *target) {
    Arena *arena = result->arena;
    int *last_set = NEW(arena, int, result->accounts.count);
    for (int s = 0; s < sam->sets.count; s++) {
        const AccountSet *old = &sam->sets.items[s];
        AccountSet set = {.name = text_copy(arena, old->name)};
        for (int i = 0; i < old->members.count; i++) {
            int member = target[old->members.items[i]];
            if (member >= 0 && last_set[member] != s + 1) {
                last_set[member] = s + 1;
                PUSH(arena, set.members, member);
            }
        }
        PUSH(arena, result->sets, set);
    }
}

static Sam *regroup_accounts(Arena *arena, const Sam *sam, const int *target, int count) {
    Sam *result = sam_new(arena, sam->source);
    result->title = text_copy(arena, sam->title);
    result->units = text_copy(arena, sam->units);
    int *first = NEW(arena, int, count);
    for (int i = sam->accounts.count - 1; i >= 0; i--)
        if (target[i] >= 0)
            first[target[i]] = i;
    for (int k = 0; k < count; k++) {
        const Account *old = &sam->accounts.items[first[k]];
        sam_add_account(result, old->name);
        Account *account = &result->accounts.items[k];
        account->description = text_copy(arena, old->description);
        account->heading = text_copy(arena, old->heading);
        account->role = old->role;
        account->guessed = old->guessed;
        account->side = old->side;
        account->subject = old->subject < 0 ? -1 : target[old->subject];
    }
    for (int i = 0; i < sam->accounts.count; i++)
        if (target[i] >= 0)
            result->accounts.items[target[i]].rivals |= sam->accounts.items[i].rivals;
    regroup_sets(result, sam, target);
    for (int i = 0; i < sam->history.count; i++)
        PUSH(arena, result->history, text_copy(arena, sam->history.items[i]));
    return result;
}

Sam *sam_like(Arena *arena, const Sam *sam) {
    int *same = NEW(arena, int, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        same[i] = i;
    return regroup_accounts(arena, sam, same, sam->accounts.count);
}

static Sam *copy_with_cells(Arena *arena, const Sam *sam) {
    Sam *copy = sam_like(arena, sam);
    copy->cells = (Cells){COPY(arena, sam->cells.items, sam->cells.count), sam->cells.count, sam->cells.count};
    return copy;
}

Sam *sam_inherit_cleaning(Sam *sam, const Sam *other) {
    const CleaningRecord *record = other->cleaning;
    sam->cleaning = record ? cleaning_record_copy(sam->arena, record) : NULL;
    if (record && record->uncleaned)
        sam->cleaning->uncleaned = copy_with_cells(sam->arena, record->uncleaned);
    return sam;
}

Sam *sam_copy(Arena *arena, const Sam *sam) {
    return sam_inherit_cleaning(copy_with_cells(arena, sam), sam);
}

const Sam *sam_uncleaned(const Sam *sam) {
    return sam->cleaning && sam->cleaning->uncleaned ? sam->cleaning->uncleaned : sam;
}

void sam_forget_uncleaned(Sam *sam) {
    if (sam->cleaning)
        sam->cleaning->uncleaned = NULL;
}

Sam *sam_regroup(Arena *arena, const Sam *sam, const int *target, int count) {
    Sam *result = regroup_accounts(arena, sam, target, count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (target[cell.row] >= 0 && target[cell.column] >= 0)
            sam_add(result, target[cell.row], target[cell.column], cell.value);
    }
    sam_tidy(result);
    return result;
}

int sam_add_account(Sam *sam, const char *name) {
    if (sam_find(sam, name) >= 0)
        fail(STATUS_BAD_INPUT, CODE("repeated-label") PLACE("%s") ": two accounts are named %s" ADVICE "; rename one",
             sam->source, name);
    if (sam->accounts.count == MOST_ACCOUNTS)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") ": more than the limit of %d accounts" ADVICE "; aggregate it", sam->source,
             MOST_ACCOUNTS);
    Account account = {
        .name = text_copy(sam->arena, name), .subject = -1, .printed_row_total = NAN, .printed_column_total = NAN};
    names_put(sam->arena, &sam->account_numbers, account.name, sam->accounts.count);
    const char *folded = label_fold(sam->arena, name);
    bool shared = names_get(&sam->folded_numbers, folded) >= 0;
    names_put(sam->arena, &sam->folded_numbers, folded, shared ? MOST_ACCOUNTS : sam->accounts.count);
    PUSH(sam->arena, sam->accounts, account);
    return sam->accounts.count - 1;
}

int sam_add_new_account(Sam *sam, const char *name, Role role) {
    while (sam_find(sam, name) >= 0)
        name = text_format(sam->arena, "%s-new", name);
    int account = sam_add_account(sam, name);
    sam->accounts.items[account].role = role;
    return account;
}

bool sam_is_square(const Sam *sam) {
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam->accounts.items[i].side != SIDE_BOTH)
            return false;
    return true;
}

int sam_first_with_role(const Sam *sam, Role role) {
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == role)
            return i;
    return -1;
}

int sam_find(const Sam *sam, const char *name) {
    return names_get(&sam->account_numbers, name);
}

static _Noreturn void fail_ambiguous(const Sam *sam, const char *name, const char *one, const char *other) {
    fail(STATUS_BAD_INPUT,
         CODE("ambiguous-name")
             PLACE("%s") ": the name %s is ambiguous, as %s and %s differ only in case or Unicode form" ADVICE
                         "; write one of them exactly",
         sam->source, name, one, other);
}

int sam_match(const Sam *sam, const char *name) {
    int account = sam_find(sam, name);
    if (account >= 0)
        return account;
    LabelRoom room;
    account = names_get(&sam->folded_numbers, label_fold_in(&room, name));
    if (account != MOST_ACCOUNTS)
        return account;
    const char *alike[2] = {name, name};
    for (int i = 0, found = 0; i < sam->accounts.count && found < 2; i++)
        if (label_same(sam_name(sam, i), name))
            alike[found++] = sam_name(sam, i);
    fail_ambiguous(sam, name, alike[0], alike[1]);
}

const char *sam_name(const Sam *sam, int account) {
    return sam->accounts.items[account].name;
}

Role sam_role(const Sam *sam, int account) {
    return sam->accounts.items[account].role;
}

const char *sam_suggestion(Arena *arena, const Sam *sam, const char *name) {
    const char **names = NEW(arena, const char *, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        names[i] = sam_name(sam, i);
    return text_suggestion(arena, name, names, sam->accounts.count);
}

void sam_add(Sam *sam, int row, int column, double value) {
    if (value == 0)
        return;
    if (sam->cells.count == MOST_CELLS)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") ": more than the limit of %d cells" ADVICE "; aggregate it", sam->source,
             MOST_CELLS);
    PUSH(sam->arena, sam->cells, (Cell){row, column, value});
}

static bool precedes(Cell a, Cell b) {
    return a.row < b.row || (a.row == b.row && a.column < b.column);
}

/* A stable counting sort, so repeated cells are summed in the order they were added. */
static void sort_cells(Arena *scratch, int size, int count, const Cell *from, Cell *to, bool by_row) {
    int *start = NEW(scratch, int, size + 1);
    for (int k = 0; k < count; k++)
        start[(by_row ? from[k].row : from[k].column) + 1]++;
    for (int i = 0; i < size; i++)
        start[i + 1] += start[i];
    for (int k = 0; k < count; k++)
        to[start[by_row ? from[k].row : from[k].column]++] = from[k];
}

void cells_tidy(Arena *arena, Cells *list, int size) {
    Cell *cells = list->items;
    int count = list->count, in_order = 1, kept = 0;
    while (in_order < count && !precedes(cells[in_order], cells[in_order - 1]))
        in_order++;
    if (in_order < count) {
        Arena *scratch = arena_new(arena);
        Cell *by_column = NEW(scratch, Cell, count);
        sort_cells(scratch, size, count, cells, by_column, false);
        sort_cells(scratch, size, count, by_column, cells, true);
        arena_free(scratch);
    }
    for (int k = 0; k < count;) {
        Cell cell = cells[k];
        for (k++; k < count && !precedes(cell, cells[k]); k++)
            cell.value += cells[k].value;
        if (cell.value != 0)
            cells[kept++] = cell;
    }
    list->count = kept;
}

void sam_tidy(Sam *sam) {
    cells_tidy(sam->arena, &sam->cells, sam->accounts.count);
}

int sam_cell_position(const Sam *sam, int row, int column) {
    const Cell wanted = {row, column, 0}, *cells = sam->cells.items;
    int low = 0, high = sam->cells.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (precedes(cells[middle], wanted))
            low = middle + 1;
        else
            high = middle;
    }
    return low < sam->cells.count && !precedes(wanted, cells[low]) ? low : -1;
}

double sam_cell(const Sam *sam, int row, int column) {
    int position = sam_cell_position(sam, row, column);
    return position < 0 ? 0 : sam->cells.items[position].value;
}

Totals *sam_totals(Arena *arena, const Sam *sam) {
    Totals *totals = NEW(arena, Totals, sam->accounts.count);
    Arena *scratch = arena_new(arena);
    Sum *rows = NEW(scratch, Sum, sam->accounts.count), *columns = NEW(scratch, Sum, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        sum_add(&rows[cell.row], cell.value);
        sum_add(&columns[cell.column], cell.value);
    }
    double largest = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        totals[i] = (Totals){.receipts = sum_value(rows[i]),
                             .payments = sum_value(columns[i]),
                             .flows = fmax(rows[i].size, columns[i].size)};
        largest = fmax(largest, totals[i].flows);
    }
    for (int i = 0; i < sam->accounts.count && isfinite(largest); i++)
        totals[i].is_placeholder = totals[i].flows > 0 && totals[i].flows < DBL_EPSILON / 2 * largest;
    arena_free(scratch);
    return totals;
}

double relative_gap(Totals totals) {
    return totals.flows == 0 ? 0 : fabs(totals.receipts - totals.payments) / totals.flows;
}

bool totals_are_one_sided(Totals totals) {
    return (totals.receipts == 0) != (totals.payments == 0) && relative_gap(totals) > 0.999;
}

double largest_gap(const Totals *totals, int accounts) {
    double largest = 0;
    for (int i = 0; i < accounts; i++)
        largest = fmax(largest, fabs(totals[i].receipts - totals[i].payments));
    return largest;
}

bool cell_is_dust(Cell cell, const Totals *totals) {
    return totals[cell.row].is_placeholder || totals[cell.column].is_placeholder ||
           fabs(cell.value) < 1e-12 * fmin(totals[cell.row].flows, totals[cell.column].flows);
}

char *cell_text(Arena *arena, const Sam *sam, Cell cell) {
    return text_format(arena, "[%s, %s] = %s", sam_name(sam, cell.row), sam_name(sam, cell.column),
                       number_readable(arena, cell.value));
}

static const AccountSet *set_named(const Sam *sam, const char *name, bool (*same)(const char *, const char *)) {
    const AccountSet *found = NULL;
    for (int s = 0; s < sam->sets.count; s++) {
        const AccountSet *set = &sam->sets.items[s];
        if (!same(set->name, name))
            continue;
        if (found && !text_equal(found->name, set->name))
            fail_ambiguous(sam, name, found->name, set->name);
        if (!found)
            found = set;
    }
    return found;
}

static void choose(bool *chosen, int account) {
    if (chosen)
        chosen[account] = true;
}

static int select_set(const AccountSet *set, bool *chosen) {
    for (int i = 0; i < set->members.count; i++)
        choose(chosen, set->members.items[i]);
    return set->members.count;
}

void sam_need_sure(const Sam *sam, Role role, const bool *exempt, const char *user) {
    Doubted doubted = {0};
    for (int i = 0; role != ROLE_NONE && i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        if (!(exempt && exempt[i]) && selection_in_doubt(role, account->role, account->rivals))
            doubted_add(&doubted, account->name, account->rivals);
    }
    if (doubted.count)
        fail_in_doubt(&doubted, role, user);
}

static int select_role(const Sam *sam, Role role, bool *chosen) {
    int count = 0;
    if (chosen)
        sam_need_sure(sam, role, NULL, NULL);
    for (int i = 0; role != ROLE_NONE && i < sam->accounts.count; i++)
        if (role_set_has(roles_selected_by(role), sam_role(sam, i))) {
            choose(chosen, i);
            count++;
        }
    return count;
}

static int select_pattern(const Sam *sam, const char *pattern, bool any_case, bool *chosen) {
    int count = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (label_matches(pattern, sam_name(sam, i), any_case)) {
            choose(chosen, i);
            count++;
        }
    return count;
}

int sam_selected_account(const Sam *sam, const char *selector) {
    int account = sam_find(sam, selector);
    if (account >= 0 || set_named(sam, selector, text_equal) || select_role(sam, role_named(selector), NULL))
        return account;
    return sam_match(sam, selector);
}

int sam_select(const Sam *sam, const char *selector, bool *chosen) {
    int account = sam_selected_account(sam, selector);
    if (account >= 0) {
        choose(chosen, account);
        return 1;
    }
    const AccountSet *set = set_named(sam, selector, text_equal);
    if (set)
        return select_set(set, chosen);
    int count = select_role(sam, role_named(selector), chosen);
    if (count)
        return count;
    set = set_named(sam, selector, label_same);
    if (set)
        return select_set(set, chosen);
    LabelRoom room;
    Role role = role_named(label_fold_in(&room, selector));
    if (role != ROLE_NONE)
        return select_role(sam, role, chosen);
    if (!strpbrk(selector, "*?"))
        return 0;
    count = select_pattern(sam, selector, false, chosen);
    return count ? count : select_pattern(sam, selector, true, chosen);
}
