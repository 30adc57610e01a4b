/* Steps on margin accounts. */
#include "sam/clean/margins.h"

#include <math.h>

/* In a margin row that sums to zero, the negative cells are the services that the account buys. */
void unfold_margin_rows(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const Totals *totals = sam_totals(cleaner->arena, sam);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (role_is_margin(sam_role(sam, cell.row)) && cell.value < 0 &&
            fabs(totals[cell.row].payments) < 1e-6 * totals[cell.row].flows) {
            take_out(cleaner, cell);
            change(cleaner, cell.column, cell.row, -cell.value);
        }
    }
}

/* Whether a buyer of a commodity bears this margin account's charge on it. */
static bool bears(Role margin, Role buyer) {
    return !role_is_margin(buyer) && (margin == ROLE_MARGIN || (margin == ROLE_MARGIN_EXPORT) == (buyer == ROLE_WORLD));
}

static void remove_margin(Cleaner *cleaner, int margin) {
    const Sam *sam = cleaner->sam;
    Role kind = sam_role(sam, margin);
    Cells charges = cells_of_row(sam, margin), services = cells_of_column(cleaner->arena, sam, margin);
    double *borne = NEW(cleaner->arena, double, sam->accounts.count), supplied = 0;
    for (int k = 0; k < charges.count; k++) {
        Cell charge = charges.items[k];
        Cells sales = sam_role(sam, charge.column) == ROLE_COMMODITY ? cells_of_row(sam, charge.column) : (Cells){0};
        double base = 0;
        for (int j = 0; j < sales.count; j++)
            base += bears(kind, sam_role(sam, sales.items[j].column)) ? sales.items[j].value : 0;
        take_out(cleaner, charge);
        if (base == 0) /* not a commodity, or one with no such buyer: it buys the services itself */
            borne[charge.column] += charge.value;
        for (int j = 0; base != 0 && j < sales.count; j++)
            if (bears(kind, sam_role(sam, sales.items[j].column))) {
                change(cleaner, charge.column, sales.items[j].column, -charge.value * sales.items[j].value / base);
                borne[sales.items[j].column] += charge.value * sales.items[j].value / base;
            }
    }
    for (int k = 0; k < services.count; k++)
        supplied += services.items[k].value;
    if (charges.count && supplied == 0)
        fail(STATUS_INVALID, "%s: the margin account %s buys no services; run sam-clean --margin-rows first",
             sam->source, sam_name(sam, margin));
    for (int k = 0; k < services.count; k++) {
        change(cleaner, services.items[k].row, margin, -services.items[k].value);
        for (int buyer = 0; buyer < sam->accounts.count; buyer++)
            if (borne[buyer] != 0)
                change(cleaner, services.items[k].row, buyer, borne[buyer] * services.items[k].value / supplied);
    }
}

static bool is_margin(const Sam *sam, int account, Totals totals) {
    (void)totals;
    return role_is_margin(sam_role(sam, account));
}

void remove_margins(Cleaner *cleaner) {
    for (int i = 0; i < cleaner->sam->accounts.count; i++)
        if (role_is_margin(sam_role(cleaner->sam, i)))
            remove_margin(cleaner, i);
    drop_accounts(cleaner, is_margin);
}
