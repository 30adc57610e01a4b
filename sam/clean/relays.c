/* Shares what enters a pass-through account among those that it pays. */
#include "sam/clean/relays.h"

#include <math.h>

static bool is_pass_through(const Sam *sam, int account, Totals totals) {
    (void)totals;
    return sam_role(sam, account) == ROLE_PASS_THROUGH;
}

/* Where a relay pools taxes with other income, the taxes go straight to the government that it pays most. If they
 * exceed what that was paid, government pays the excess into the pool. */
static void take_taxes_from_pool(Cleaner *cleaner, int relay) {
    const Sam *sam = cleaner->sam;
    Cells in = cells_of_row(sam, relay), out = cells_of_column(cleaner, relay);
    Cells governments = paid_to(cleaner, out, ROLE_GOVERNMENT);
    if (!governments.count || governments.count == out.count)
        return;
    Cell revenue = governments.items[0];
    for (int k = 1; k < governments.count; k++)
        if (governments.items[k].value > revenue.value)
            revenue = governments.items[k];
    double taxes = 0;
    for (int k = 0; k < in.count; k++) {
        Cell tax = in.items[k];
        if (!role_is_tax(sam_role(sam, tax.column)))
            continue;
        take_out(cleaner, tax);
        change(cleaner, revenue.row, tax.column, tax.value);
        taxes += tax.value;
    }
    double spent = fmin(taxes, fmax(revenue.value, 0));
    if (spent != 0)
        change(cleaner, revenue.row, relay, -spent);
    if (taxes > spent)
        change(cleaner, relay, revenue.row, taxes - spent);
    settle(cleaner);
}

/* Pyatt's apportionment: each payment into the account goes to those it pays, in the shares in which it pays them.
 * Returns false if its payments cancel, and so give no shares. */
static bool pass_through(Cleaner *cleaner, int relay) {
    const Sam *sam = cleaner->sam;
    Cell to_itself = {relay, relay, sam_cell(sam, relay, relay)};
    if (to_itself.value != 0) {
        take_out(cleaner, to_itself);
        settle(cleaner);
    }
    take_taxes_from_pool(cleaner, relay);
    Cells in = cells_of_row(sam, relay), out = cells_of_column(cleaner, relay);
    if (in.count && cells_cancel(out))
        return false;
    double total = cells_sum(out);
    for (int k = 0; k < out.count; k++)
        change(cleaner, out.items[k].row, relay, -out.items[k].value);
    for (int j = 0; j < in.count; j++) {
        take_out(cleaner, in.items[j]);
        for (int k = 0; k < out.count; k++)
            change(cleaner, out.items[k].row, in.items[j].column, in.items[j].value * out.items[k].value / total);
    }
    settle(cleaner);
    return true;
}

void remove_pass_throughs(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_PASS_THROUGH && !pass_through(cleaner, i))
            fail(STATUS_INVALID,
                 CODE("role-contradicted")
                     PLACE("%s") ": %s pays out nothing in all, so it cannot be passed through" ADVICE
                                 "; if it books lending, use " REMEDY_WITH("role", "%s=savings"),
                 sam->source, sam_name(sam, i), sam_name(sam, i));
    drop_accounts(cleaner, is_pass_through);
}

const Sam *sam_without_relays(Arena *arena, const Sam *sam) {
    bool has_relay = false;
    for (int i = 0; i < sam->accounts.count; i++)
        has_relay = has_relay || (sam_role(sam, i) == ROLE_PASS_THROUGH && cells_of_row(sam, i).count);
    if (!has_relay)
        return sam;
    static const CleanSettings for_no_model;
    Cleaner cleaner = {.arena = arena, .sam = sam_copy(arena, sam), .settings = &for_no_model};
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_PASS_THROUGH)
            pass_through(&cleaner, i);
    return cleaner.sam;
}
