/* What the cleaning steps share: listing changes to cells, and looking up rows and columns. */
#include "sam/clean/steps.h"

#include <math.h>

/* Two amounts that cancel to within this share leave no cell. */
static const double CANCELLED = 1e-14;

void change(Cleaner *cleaner, int row, int column, double amount) {
    PUSH(cleaner->arena, cleaner->changes, (Cell){row, column, amount});
}

void take_out(Cleaner *cleaner, Cell cell) {
    change(cleaner, cell.row, cell.column, -cell.value);
    cleaner->cells++;
    cleaner->amount += fabs(cell.value);
}

void settle(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    cells_tidy(cleaner->arena, &cleaner->changes, sam->accounts.count);
    for (int k = 0; k < cleaner->changes.count; k++) {
        Cell *added = &cleaner->changes.items[k];
        double old = sam_cell(sam, added->row, added->column);
        added->value = fabs(old + added->value) <= CANCELLED * fabs(old) ? -old : added->value;
    }
    for (int k = 0; k < cleaner->changes.count; k++)
        sam_add(sam, cleaner->changes.items[k].row, cleaner->changes.items[k].column, cleaner->changes.items[k].value);
    sam_tidy(sam);
    cleaner->changes.count = 0;
}

int account_for(Cleaner *cleaner, Role role) {
    int account = sam_first_with_role(cleaner->sam, role);
    return account >= 0 ? account : sam_add_new_account(cleaner->sam, role_names[role], role);
}

void drop_accounts(Cleaner *cleaner, bool (*dropped)(const Sam *sam, int account, Totals totals)) {
    settle(cleaner);
    const Sam *sam = cleaner->sam;
    const Totals *totals = sam_totals(cleaner->arena, sam);
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    Texts names = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if ((target[i] = dropped(sam, i, totals[i]) ? -1 : count++) < 0)
            PUSH(cleaner->arena, names, sam_name(sam, i));
    if (names.count && count) {
        note("removed %d account%s: %s", names.count, plural(names.count),
             text_list(cleaner->arena, names.items, names.count, 6));
        cleaner->sam = sam_regroup(cleaner->arena, sam, target, count);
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
    return (Cells){end > first ? sam->cells.items + first : NULL, end - first, 0};
}

Cells cells_of_column(Arena *arena, const Sam *sam, int column) {
    Cells cells = {0};
    for (int row = 0; row < sam->accounts.count; row++)
        if (sam_cell(sam, row, column) != 0)
            PUSH(arena, cells, (Cell){row, column, sam_cell(sam, row, column)});
    return cells;
}

double sum_with_role(const Sam *sam, Cells cells, Role role, bool by_row) {
    double sum = 0;
    for (int k = 0; k < cells.count; k++)
        sum += sam_role(sam, by_row ? cells.items[k].row : cells.items[k].column) == role ? cells.items[k].value : 0;
    return sum;
}
