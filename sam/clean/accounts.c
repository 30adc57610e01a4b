/* Steps that remove, split or merge accounts. */
#include "sam/clean/accounts.h"

#include <math.h>

static bool model_has_role(const Cleaner *cleaner, Role role) {
    for (int other = 0; other < ROLE_COUNT; other++)
        if (model_takes(cleaner, role, (Role)other) || model_takes(cleaner, (Role)other, role))
            return true;
    return false;
}

static Role nearest_role(const Cleaner *cleaner, Role role, bool has_make_table) {
    static const Role nearest[ROLE_COUNT] = {[ROLE_FINANCIAL_ENTERPRISE] = ROLE_ENTERPRISE,
                                             [ROLE_NON_PROFIT] = ROLE_HOUSEHOLD,
                                             [ROLE_PROPERTY_INCOME] = ROLE_PASS_THROUGH,
                                             [ROLE_CURRENT_TRANSFERS] = ROLE_PASS_THROUGH,
                                             [ROLE_CAPITAL_TRANSFERS] = ROLE_SAVINGS,
                                             [ROLE_DEPRECIATION] = ROLE_SAVINGS,
                                             [ROLE_INSTITUTION_SAVINGS] = ROLE_SAVINGS,
                                             [ROLE_INVESTMENT] = ROLE_SAVINGS,
                                             [ROLE_NET_LENDING] = ROLE_SAVINGS};
    if ((role == ROLE_ACTIVITY || role == ROLE_COMMODITY) && !has_make_table &&
        model_takes(cleaner, ROLE_ACTIVITY, ROLE_COMMODITY))
        return ROLE_SECTOR;
    Role other = nearest[role];
    bool helps = other == ROLE_PASS_THROUGH || (other != ROLE_NONE && model_has_role(cleaner, other));
    return helps && !model_has_role(cleaner, role) ? other : role;
}

/* A producer that pays households or enterprises, but no other producer and no factor, produces nothing. Its role is
 * wrong, and rerouting its payments would hide that. */
static void refuse_if_no_producer(Cleaner *cleaner, int account) {
    const Sam *sam = cleaner->sam;
    Cells costs = cells_of_column(cleaner, account), sales = cells_of_row(sam, account);
    const char *owner = NULL;
    for (int k = 0; k < costs.count; k++) {
        Role receiver = sam_role(sam, costs.items[k].row);
        if (role_family(receiver) <= FAMILY_FACTORS || role_family(receiver) == FAMILY_OTHER)
            return;
        if (is_private_institution(receiver) && costs.items[k].value > 0)
            owner = sam_name(sam, costs.items[k].row);
    }
    if (!owner)
        return;
    const char *name = sam_name(sam, account);
    bool is_employed = paid_by(cleaner, sales, ROLE_ACTIVITY).count || paid_by(cleaner, sales, ROLE_SECTOR).count;
    const char *option = text_format(cleaner->arena, "%s=%s", name, is_employed ? "factor" : "enterprise");
    fail(STATUS_INVALID,
         "%s: %s has the role %s, but it pays %s and buys neither goods nor factors; give it another role, as with "
         "--role %s",
         sam->source, name, role_names[sam_role(sam, account)], owner, text_for_shell(cleaner->arena, option));
}

/* An account of a role that the model lacks takes the nearest that it has. Activities with no commodities, and the
 * reverse, are sectors. */
void recast_roles(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    bool has_make_table = sam_first_with_role(sam, ROLE_SECTOR) >= 0 || (sam_first_with_role(sam, ROLE_ACTIVITY) >= 0 &&
                                                                         sam_first_with_role(sam, ROLE_COMMODITY) >= 0);
    for (int i = 0; i < sam->accounts.count; i++) {
        Account *account = &sam->accounts.items[i];
        if (!cleaner->repeating && (account->role == ROLE_ACTIVITY || account->role == ROLE_COMMODITY))
            refuse_if_no_producer(cleaner, i);
        Role role = nearest_role(cleaner, account->role, has_make_table);
        if (role == account->role)
            continue;
        note("roles: %s is taken as %s, not %s", account->name, role_names[role], role_names[account->role]);
        account->role = role;
        account->subject = -1;
    }
}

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

/* Pyatt's apportionment: each payment into the account goes to those it pays, in the shares in which it pays them. */
static void pass_through(Cleaner *cleaner, int relay) {
    const Sam *sam = cleaner->sam;
    Cell to_itself = {relay, relay, sam_cell(sam, relay, relay)};
    if (to_itself.value != 0) {
        take_out(cleaner, to_itself);
        settle(cleaner);
    }
    take_taxes_from_pool(cleaner, relay);
    Cells in = cells_of_row(sam, relay), out = cells_of_column(cleaner, relay);
    if (in.count && cells_cancel(out))
        fail(STATUS_INVALID,
             "%s: %s pays out nothing in all, so it cannot be passed through; if it books lending, use --role %s",
             sam->source, sam_name(sam, relay),
             text_for_shell(cleaner->arena, text_format(cleaner->arena, "%s=savings", sam_name(sam, relay))));
    double total = cells_sum(out);
    for (int k = 0; k < out.count; k++)
        change(cleaner, out.items[k].row, relay, -out.items[k].value);
    for (int j = 0; j < in.count; j++) {
        take_out(cleaner, in.items[j]);
        for (int k = 0; k < out.count; k++)
            change(cleaner, out.items[k].row, in.items[j].column, in.items[j].value * out.items[k].value / total);
    }
    settle(cleaner);
}

void remove_pass_throughs(Cleaner *cleaner) {
    for (int i = 0; i < cleaner->sam->accounts.count; i++)
        if (sam_role(cleaner->sam, i) == ROLE_PASS_THROUGH)
            pass_through(cleaner, i);
    drop_accounts(cleaner, is_pass_through);
}

/* The account becomes the commodity, and keeps its sales, imports and taxes on products. A new activity takes its other
 * costs. */
void split_sectors(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    if (model_has_role(cleaner, ROLE_SECTOR))
        return;
    for (int sector = 0, count = sam->accounts.count; sector < count; sector++) {
        if (sam_role(sam, sector) != ROLE_SECTOR)
            continue;
        Cells costs = cells_of_column(cleaner, sector);
        int activity = sam_add_new_account(cleaner->sam, text_format(cleaner->arena, "a-%s", sam_name(sam, sector)),
                                           ROLE_ACTIVITY);
        sam->accounts.items[activity].description = sam->accounts.items[sector].description;
        sam->accounts.items[sector].role = ROLE_COMMODITY;
        for (int k = 0; k < costs.count; k++) {
            Cell cost = costs.items[k];
            Role role = sam_role(sam, cost.row);
            bool taxes_products = role >= ROLE_IMPORT_TAX && role <= ROLE_EXCISE_TAX;
            if (role == ROLE_WORLD || role_is_margin(role) || taxes_products)
                continue;
            take_out(cleaner, cost);
            change(cleaner, cost.row, activity, cost.value);
            change(cleaner, activity, sector, cost.value);
        }
    }
}

static bool enterprises_pay_each_other(const Sam *sam) {
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row != cell.column && sam_role(sam, cell.row) == ROLE_ENTERPRISE &&
            sam_role(sam, cell.column) == ROLE_ENTERPRISE)
            return true;
    }
    return false;
}

/* A model that has no payments between enterprises also gets just one, if the SAM has such payments. */
void merge_single_roles(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const ModelNeeds *needs = cleaner->settings->needs;
    bool single[ROLE_COUNT] = {[ROLE_GOVERNMENT] = true, [ROLE_SAVINGS] = true, [ROLE_WORLD] = true};
    for (int role = 0; needs && role < ROLE_COUNT; role++)
        single[role] = needs->single[role];
    if (needs && !needs->accepts[ROLE_ENTERPRISE][ROLE_ENTERPRISE] && enterprises_pay_each_other(sam))
        single[ROLE_ENTERPRISE] = true;
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        int first = single[sam_role(sam, i)] ? sam_first_with_role(sam, sam_role(sam, i)) : i;
        target[i] = first < i ? target[first] : count++;
        if (first < i)
            note("merge: %s joins %s", sam_name(sam, i), sam_name(sam, first));
    }
    if (count < sam->accounts.count)
        regroup(cleaner, target, count);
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
