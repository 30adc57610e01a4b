/* Lists the cells of a SAM by row and by column, with their shares. */
#include "sam/roles/flows.h"

#include <math.h>
#include <stdlib.h>

/* A row with no column, or the reverse, has cells that cancel, if their sum is below this share of their size. */
static const double CANCELLED = 1e-3;

typedef struct {
    int account;
    double size;
} Ranked;

static int larger_first(const void *left, const void *right) {
    const Ranked *a = left, *b = right;
    if (a->size != b->size)
        return a->size > b->size ? -1 : 1;
    return a->account - b->account;
}

static Ints accounts_by_size(Arena *arena, const Flows *flows) {
    Ranked *ranked = NEW(arena, Ranked, flows->count);
    for (int i = 0; i < flows->count; i++)
        ranked[i] = (Ranked){.account = i, .size = flows_size(flows, i)};
    qsort(ranked, (size_t)flows->count, sizeof *ranked, larger_first);
    Ints accounts = {0};
    for (int i = 0; i < flows->count && ranked[i].size > 0; i++)
        PUSH(arena, accounts, ranked[i].account);
    return accounts;
}

static bool is_lone_and_cancels(double sum, double other_side, double flows) {
    return other_side == 0 && fabs(sum) < CANCELLED * flows;
}

/* Whether the cell is a link. In a row that cancels, as a margin's may, or such a column, as one of net exports, a
 * negative cell is turned into the payment that it stands for. */
static bool as_link(Cell *cell, const Totals *totals) {
    if (cell->row == cell->column || cell_is_dust(*cell, totals))
        return false;
    Totals row = totals[cell->row], column = totals[cell->column];
    if (cell->value < 0 && (is_lone_and_cancels(row.receipts, row.payments, row.flows) ||
                            is_lone_and_cancels(column.payments, column.receipts, column.flows)))
        *cell = (Cell){.row = cell->column, .column = cell->row, .value = -cell->value};
    return true;
}

Flows flows_of(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    Links *rows = NEW(arena, Links, sam->accounts.count), *columns = NEW(arena, Links, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!as_link(&cell, totals))
            continue;
        rows[cell.row].count++;
        rows[cell.row].size += fabs(cell.value);
        columns[cell.column].count++;
        columns[cell.column].size += fabs(cell.value);
    }
    for (int i = 0; i < sam->accounts.count; i++) {
        rows[i].items = NEW(arena, Link, rows[i].count);
        columns[i].items = NEW(arena, Link, columns[i].count);
        rows[i].count = columns[i].count = 0;
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!as_link(&cell, totals))
            continue;
        Links *row = &rows[cell.row], *column = &columns[cell.column];
        float of_row = (float)(fabs(cell.value) / row->size), of_column = (float)(fabs(cell.value) / column->size);
        row->items[row->count++] =
            (Link){.partner = cell.column, .value = cell.value, .share = of_row, .partners_share = of_column};
        column->items[column->count++] =
            (Link){.partner = cell.row, .value = cell.value, .share = of_column, .partners_share = of_row};
    }
    Flows flows = {.count = sam->accounts.count, .links = {[RECEIVES] = rows, [PAYS] = columns}};
    flows.by_size = accounts_by_size(arena, &flows);
    return flows;
}

Flows flows_reversed(Flows flows) {
    Links *rows = flows.links[RECEIVES];
    flows.links[RECEIVES] = flows.links[PAYS];
    flows.links[PAYS] = rows;
    return flows;
}

double flows_size(const Flows *flows, int account) {
    return fmax(flows->links[RECEIVES][account].size, flows->links[PAYS][account].size);
}

Link main_link(Links links) {
    Link largest = {.partner = -1};
    for (int k = 0; k < links.count; k++)
        largest = k == 0 || links.items[k].share > largest.share ? links.items[k] : largest;
    return largest;
}

double negative_share(Links links) {
    double share = 0;
    for (int k = 0; k < links.count; k++)
        share += links.items[k].value < 0 ? links.items[k].share : 0;
    return share;
}
