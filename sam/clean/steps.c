/* What the cleaning steps share: listing changes to cells, adding accounts, and looking up rows and columns. */
#include "sam/clean/steps.h"

#include <math.h>

void change(Cleaner *cleaner, int row, int column, double amount) {
    PUSH(cleaner->arena, cleaner->changes, (Cell){row, column, amount});
}

void count_as_moved(Cleaner *cleaner, Cell cell) {
    cleaner->cells++;
    cleaner->amount += fabs(cell.value);
}

void take_out(Cleaner *cleaner, Cell cell) {
    change(cleaner, cell.row, cell.column, -cell.value);
    count_as_moved(cleaner, cell);
}

void net_into_mirror(Cleaner *cleaner, Cell cell) {
    take_out(cleaner, cell);
    change(cleaner, cell.column, cell.row, -cell.value);
}

void withdraw_tax(Cleaner *cleaner, Cell tax) {
    take_out(cleaner, tax);
    int government = account_for(cleaner, ROLE_GOVERNMENT);
    if (tax.row != government)
        change(cleaner, government, tax.row, -tax.value);
}

void levy_tax(Cleaner *cleaner, Role role, int payer, double amount) {
    int tax = account_for(cleaner, role);
    change(cleaner, tax, payer, amount);
    change(cleaner, account_for(cleaner, ROLE_GOVERNMENT), tax, amount);
}

/* Sums the changes to each cell, such that those which cancel it or each other leave no dust. */
static void sum_changes(Cleaner *cleaner) {
    Arena *scratch = arena_new(cleaner->arena);
    Cells *changes = &cleaner->changes;
    Cells sizes = {.items = COPY(scratch, changes->items, changes->count), .count = changes->count};
    for (int k = 0; k < sizes.count; k++)
        sizes.items[k].value = fabs(sizes.items[k].value);
    cells_tidy(scratch, &sizes, cleaner->sam->accounts.count);
    cells_tidy(scratch, changes, cleaner->sam->accounts.count);
    const Cell *size = sizes.items;
    for (int k = 0; k < changes->count; k++) {
        Cell *added = &changes->items[k];
        while (size->row != added->row || size->column != added->column)
            size++;
        double old = sam_cell(cleaner->sam, added->row, added->column);
        if (fabs(old + added->value) <= CANCELLED * size->value)
            added->value = -old;
    }
    arena_free(scratch);
}

static bool is_of_kind(RewriteKind kind, Role receiver, Role payer) {
    if (kind == REWRITES_TRANSFERS)
        return !role_is_producer(receiver) && !role_is_producer(payer);
    if (kind == REWRITES_HOME_CONSUMPTION)
        return receiver == ROLE_COMMODITY;
    return kind != REWRITES_NOTHING && collects_tax(receiver) && role_is_producer(payer);
}

static void record_rewritten(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < cleaner->changes.count; k++) {
        Cell cell = cleaner->changes.items[k];
        if (is_of_kind(cleaner->rewrites, sam_role(sam, cell.row), sam_role(sam, cell.column)))
            PUSH(cleaner->arena, cleaner->record.rewritten,
                 (RewrittenCell){cleaner->rewrites, cleaner->step, sam_name(sam, cell.row), sam_name(sam, cell.column),
                                 cell.value});
    }
}

void settle(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    if (!cleaner->changes.count)
        return;
    sum_changes(cleaner);
    record_rewritten(cleaner);
    cleaner->has_settled = true;
    for (int k = 0; k < cleaner->changes.count; k++)
        sam_add(sam, cleaner->changes.items[k].row, cleaner->changes.items[k].column, cleaner->changes.items[k].value);
    sam_tidy(sam);
    cleaner->changes.count = 0;
    cleaner->columns.count = 0;
}

bool model_takes(const Cleaner *cleaner, Role receiver, Role payer) {
    return cleaner->takes[receiver][payer];
}

bool model_keeps(const Cleaner *cleaner, const char *word) {
    const ModelNeeds *needs = cleaner->settings->needs;
    return needs && text_position(needs->cleaning.items, needs->cleaning.count, word) >= 0;
}

bool collects_tax(Role role) {
    return role_is_tax(role) || role == ROLE_GOVERNMENT;
}

bool is_private_institution(Role role) {
    return role_family(role) == FAMILY_INSTITUTIONS && role != ROLE_GOVERNMENT;
}

int account_for(Cleaner *cleaner, Role role) {
    int account = sam_first_with_role(cleaner->sam, role);
    return account >= 0 ? account : sam_add_new_account(cleaner->sam, role_names[role], role);
}

int new_account(Cleaner *cleaner, const char *name, Role role) {
    int account = names_get(&cleaner->new_accounts, name);
    if (account < 0) {
        account = sam_add_new_account(cleaner->sam, name, role);
        names_put(cleaner->arena, &cleaner->new_accounts, name, account);
        note(CODE("account-added") "added the %s %s", role_names[role], sam_name(cleaner->sam, account));
    }
    return account;
}

const char *imported_inputs_name(const Cleaner *cleaner, int activity) {
    return text_format(cleaner->arena, "m-%s", sam_name(cleaner->sam, activity));
}

void regroup(Cleaner *cleaner, const int *target, int count) {
    cleaner->sam = sam_regroup(cleaner->arena, cleaner->sam, target, count);
    cleaner->columns.count = 0;
    cleaner->new_accounts = (Names){0};
}

void drop_accounts(Cleaner *cleaner, bool (*dropped)(const Sam *sam, int account, Totals totals)) {
    settle(cleaner);
    const Sam *sam = cleaner->sam;
    const Totals *totals = sam_totals(cleaner->arena, sam);
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    Texts names = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        target[i] = dropped(sam, i, totals[i]) ? -1 : count++;
        if (target[i] < 0)
            PUSH(cleaner->arena, names, sam_name(sam, i));
    }
    if (names.count && count) {
        note(CODE("accounts-removed") "removed %d account%s: %s", names.count, plural(names.count),
             text_list(cleaner->arena, names.items, names.count, 6));
        regroup(cleaner, target, count);
    }
}

Cells cells_of_row(const Sam *sam, int row) {
    int first = 0, end = sam->cells.count;
    while (first < end) {
        int middle = first + (end - first) / 2;
        if (sam->cells.items[middle].row < row)
            first = middle + 1;
        else
            end = middle;
    }
    while (end < sam->cells.count && sam->cells.items[end].row == row)
        end++;
    return (Cells){.items = end > first ? sam->cells.items + first : NULL, .count = end - first};
}

Cells cells_of_column(Cleaner *cleaner, int column) {
    const Sam *sam = cleaner->sam;
    if (!cleaner->columns.count) {
        for (int i = 0; i < sam->accounts.count; i++)
            PUSH(cleaner->arena, cleaner->columns, (Cells){0});
        for (int k = 0; k < sam->cells.count; k++)
            PUSH(cleaner->arena, cleaner->columns.items[sam->cells.items[k].column], sam->cells.items[k]);
    }
    return column < cleaner->columns.count ? cleaner->columns.items[column] : (Cells){0};
}

double cells_sum(Cells cells) {
    double sum = 0;
    for (int k = 0; k < cells.count; k++)
        sum += cells.items[k].value;
    return sum;
}

bool cells_cancel(Cells cells) {
    double size = 0;
    for (int k = 0; k < cells.count; k++)
        size += fabs(cells.items[k].value);
    return fabs(cells_sum(cells)) <= CANCELLED * size;
}

bool sums_to_no_value(Cells cells) {
    return cells_sum(cells) < 0 || cells_cancel(cells);
}

static bool acts_as(const Cleaner *cleaner, int account, Role role) {
    Role own = sam_role(cleaner->sam, account);
    return own == role || (role == ROLE_COMMODITY && role_is_part_of_good(own));
}

Cells paid_by(const Cleaner *cleaner, Cells row, Role role) {
    Cells chosen = {0};
    for (int k = 0; k < row.count; k++)
        if (acts_as(cleaner, row.items[k].column, role))
            PUSH(cleaner->arena, chosen, row.items[k]);
    return chosen;
}

Cells paid_to(const Cleaner *cleaner, Cells column, Role role) {
    Cells chosen = {0};
    for (int k = 0; k < column.count; k++)
        if (acts_as(cleaner, column.items[k].row, role))
            PUSH(cleaner->arena, chosen, column.items[k]);
    return chosen;
}
