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
            fabs(totals[cell.row].payments) < 1e-6 * totals[cell.row].flows)
            net_into_mirror(cleaner, cell);
    }
}

/* The purchases that a margin of this kind falls on. */
static Cells purchases_under(const Cleaner *cleaner, Role kind, int commodity) {
    Cells sales = cells_of_row(cleaner->sam, commodity), chosen = {0};
    for (int k = 0; k < sales.count; k++) {
        Role buyer = sam_role(cleaner->sam, sales.items[k].column);
        if (!role_is_margin(buyer) && (kind == ROLE_MARGIN || (kind == ROLE_MARGIN_EXPORT) == (buyer == ROLE_WORLD)))
            PUSH(cleaner->arena, chosen, sales.items[k]);
    }
    return chosen;
}

/* Takes a margin off the purchases that it falls on, and adds it to what each buyer has borne. One too large for its
 * kind of purchases falls on all. With none at all, or no commodity, the payer bears it. */
static void pass_to_buyers(Cleaner *cleaner, Cell charge, double *borne) {
    Cells purchases = {0};
    take_out(cleaner, charge);
    if (sam_role(cleaner->sam, charge.column) == ROLE_COMMODITY) {
        purchases = purchases_under(cleaner, sam_role(cleaner->sam, charge.row), charge.column);
        if (cells_sum(purchases) < charge.value || sums_to_no_value(purchases))
            purchases = purchases_under(cleaner, ROLE_MARGIN, charge.column);
    }
    if (sums_to_no_value(purchases)) {
        borne[charge.column] += charge.value;
        return;
    }
    double base = cells_sum(purchases);
    for (int k = 0; k < purchases.count; k++) {
        double part = charge.value * purchases.items[k].value / base;
        change(cleaner, charge.column, purchases.items[k].column, -part);
        borne[purchases.items[k].column] += part;
    }
}

/* Services that sum to nothing give no mix to buy, so government takes over the account's receipts and payments. */
static void hand_to_government(Cleaner *cleaner, int margin) {
    Cells charges = cells_of_row(cleaner->sam, margin), services = cells_of_column(cleaner, margin);
    for (int k = 0; k < charges.count; k++) {
        take_out(cleaner, charges.items[k]);
        change(cleaner, account_for(cleaner, ROLE_GOVERNMENT), charges.items[k].column, charges.items[k].value);
    }
    for (int k = 0; k < services.count; k++) {
        take_out(cleaner, services.items[k]);
        change(cleaner, services.items[k].row, account_for(cleaner, ROLE_GOVERNMENT), services.items[k].value);
    }
}

/* Those who bear some of a margin account's charges buy its services instead, in its own mix. */
static void remove_charges(Cleaner *cleaner, int margin, Cells charges) {
    const Sam *sam = cleaner->sam;
    Cells services = cells_of_column(cleaner, margin);
    double supplied = cells_sum(services), *borne = NEW(cleaner->arena, double, sam->accounts.count);
    if (cells_cancel(services))
        return;
    for (int k = 0; k < charges.count; k++)
        pass_to_buyers(cleaner, charges.items[k], borne);
    double share = charges.count == cells_of_row(sam, margin).count ? 1 : cells_sum(charges) / supplied;
    for (int k = 0; k < services.count; k++) {
        Cell service = services.items[k];
        change(cleaner, service.row, margin, -share * service.value);
        for (int buyer = 0; buyer < sam->accounts.count; buyer++)
            if (borne[buyer] != 0)
                change(cleaner, service.row, buyer, borne[buyer] * service.value / supplied);
    }
}

static bool is_margin(const Sam *sam, int account, Totals totals) {
    (void)totals;
    return role_is_margin(sam_role(sam, account));
}

static void remove_margins_without_services(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int i = 0; i < sam->accounts.count; i++) {
        if (!role_is_margin(sam_role(sam, i)) || !cells_cancel(cells_of_column(cleaner, i)))
            continue;
        if (!cleaner->settings->needs && cells_of_row(sam, i).count && !cells_of_column(cleaner, i).count)
            fail(STATUS_INVALID,
                 CODE("role-contradicted") PLACE("%s") ": the margin account %s buys no services" ADVICE
                                                       "; run " OF_COMMAND("sam-clean") REMEDY("margin-rows") " first",
                 sam->source, sam_name(sam, i));
        hand_to_government(cleaner, i);
        settle(cleaner);
    }
}

void remove_margins(Cleaner *cleaner) {
    remove_margins_without_services(cleaner);
    for (int i = 0; i < cleaner->sam->accounts.count; i++)
        if (role_is_margin(sam_role(cleaner->sam, i)))
            remove_charges(cleaner, i, cells_of_row(cleaner->sam, i));
    drop_accounts(cleaner, is_margin);
}

void remove_margins_on(Cleaner *cleaner, int commodity) {
    Cells costs = cells_of_column(cleaner, commodity);
    for (int k = 0; k < costs.count; k++)
        if (role_is_margin(sam_role(cleaner->sam, costs.items[k].row)))
            remove_charges(cleaner, costs.items[k].row, (Cells){.items = &costs.items[k], .count = 1});
}

void remove_margins_on_others(Cleaner *cleaner) {
    remove_margins_without_services(cleaner);
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell *cell = &sam->cells.items[k];
        Role receiver = sam_role(sam, cell->row), payer = sam_role(sam, cell->column);
        if (role_is_margin(receiver) && !role_is_margin(payer) && payer != ROLE_COMMODITY && payer != ROLE_SECTOR &&
            !model_takes(cleaner, receiver, payer))
            remove_charges(cleaner, cell->row, (Cells){.items = cell, .count = 1});
    }
}
