/* Steps that remove, split or merge accounts. */
#include "sam/clean/accounts.h"

#include <math.h>

static bool is_pass_through(const Sam *sam, int account, Totals totals) {
    (void)totals;
    return sam_role(sam, account) == ROLE_PASS_THROUGH;
}

/* Pyatt's apportionment: each payment into the account goes to those it pays, in the shares in which it pays them. */
void remove_pass_throughs(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int relay = 0; relay < sam->accounts.count; relay++) {
        if (sam_role(sam, relay) != ROLE_PASS_THROUGH)
            continue;
        Cells in = cells_of_row(sam, relay), out = cells_of_column(cleaner->arena, sam, relay);
        double total = 0, size = 0;
        for (int k = 0; k < out.count; k++) {
            total += out.items[k].row == relay ? 0 : out.items[k].value;
            size += fabs(out.items[k].value);
            change(cleaner, out.items[k].row, relay, out.items[k].row == relay ? 0 : -out.items[k].value);
        }
        if (in.count && fabs(total) <= 1e-9 * size)
            fail(STATUS_INVALID, "%s: %s pays out nothing in all, so it cannot be passed through; give it another role",
                 sam->source, sam_name(sam, relay));
        for (int j = 0; j < in.count; j++) {
            take_out(cleaner, in.items[j]);
            for (int k = 0; in.items[j].column != relay && k < out.count; k++)
                if (out.items[k].row != relay)
                    change(cleaner, out.items[k].row, in.items[j].column,
                           in.items[j].value * out.items[k].value / total);
        }
        settle(cleaner);
    }
    drop_accounts(cleaner, is_pass_through);
}

/* The account becomes the commodity, and keeps its sales, imports and taxes on products. A new activity takes its other
 * costs. */
void split_sectors(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    for (int sector = 0, count = sam->accounts.count; sector < count; sector++) {
        if (sam_role(sam, sector) != ROLE_SECTOR)
            continue;
        Cells costs = cells_of_column(cleaner->arena, sam, sector);
        int activity = sam_add_new_account(cleaner->sam, text_format(cleaner->arena, "a-%s", sam_name(sam, sector)),
                                           ROLE_ACTIVITY);
        sam->accounts.items[activity].description = sam->accounts.items[sector].description;
        sam->accounts.items[sector].role = ROLE_COMMODITY;
        for (int k = 0; k < costs.count; k++) {
            Cell cost = costs.items[k];
            Role role = sam_role(sam, cost.row);
            if (role == ROLE_WORLD || role_is_margin(role) || (role >= ROLE_IMPORT_TAX && role <= ROLE_EXCISE_TAX))
                continue;
            take_out(cleaner, cost);
            change(cleaner, cost.row, activity, cost.value);
            change(cleaner, activity, sector, cost.value);
        }
    }
}

/* A model that has no payments between enterprises also gets just one, if the SAM has such payments. */
void merge_single_roles(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const ModelNeeds *needs = cleaner->settings->needs;
    bool single[ROLE_COUNT] = {[ROLE_GOVERNMENT] = true, [ROLE_SAVINGS] = true, [ROLE_WORLD] = true};
    for (int role = 0; needs && role < ROLE_COUNT; role++)
        single[role] = needs->single[role];
    for (int k = 0; needs && !needs->accepts[ROLE_ENTERPRISE][ROLE_ENTERPRISE] && k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        single[ROLE_ENTERPRISE] |= cell.row != cell.column && sam_role(sam, cell.row) == ROLE_ENTERPRISE &&
                                   sam_role(sam, cell.column) == ROLE_ENTERPRISE;
    }
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        int first = single[sam_role(sam, i)] ? sam_first_with_role(sam, sam_role(sam, i)) : i;
        target[i] = first < i ? target[first] : count++;
        if (first < i)
            note("merge: %s joins %s", sam_name(sam, i), sam_name(sam, first));
    }
    cleaner->sam = sam_regroup(cleaner->arena, sam, target, count);
}

void drop_dust(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const Totals *totals = sam_totals(cleaner->arena, sam);
    for (int k = 0; k < sam->cells.count; k++)
        if (cell_is_dust(sam->cells.items[k], totals))
            take_out(cleaner, sam->cells.items[k]);
}

static bool is_empty(const Sam *sam, int account, Totals totals) {
    (void)sam, (void)account;
    return totals.flows == 0;
}

void drop_empty(Cleaner *cleaner) {
    drop_accounts(cleaner, is_empty);
}
