/* Steps that remove, split or merge accounts. */
#include "sam/clean/accounts.h"

#include "sam/clean/buyers_taxes.h"
#include "sam/clean/institution_accounts.h"
#include "sam/clean/relays.h"
#include "sam/macro.h"

enum { MOST_NAMED = 8 };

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
    fail(STATUS_INVALID,
         CODE("role-contradicted")
             PLACE("%s") ": %s has the role %s, but it pays %s and buys neither goods nor factors" ADVICE
                         "; give it another role, as with " REMEDY_WITH("role", "%s=%s"),
         sam->source, name, role_names[sam_role(sam, account)], owner, name, is_employed ? "factor" : "enterprise");
}

/* An account of a role that the model lacks takes the nearest that it has. Activities with no commodities, and the
 * reverse, are sectors. */
void recast_roles(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    bool has_make_table = sam_first_with_role(sam, ROLE_SECTOR) >= 0 || (sam_first_with_role(sam, ROLE_ACTIVITY) >= 0 &&
                                                                         sam_first_with_role(sam, ROLE_COMMODITY) >= 0);
    Texts recast[ROLE_COUNT] = {{0}}; /* by their old role */
    Role taken_as[ROLE_COUNT] = {ROLE_NONE};
    const bool *is_sales_tax = unnamed_sales_taxes(cleaner->arena, sam_without_relays(cleaner->arena, sam));
    for (int i = 0; i < sam->accounts.count; i++) {
        Account *account = &sam->accounts.items[i];
        if (!cleaner->repeating && (account->role == ROLE_ACTIVITY || account->role == ROLE_COMMODITY))
            refuse_if_no_producer(cleaner, i);
        Role role = is_sales_tax[i] ? ROLE_SALES_TAX : nearest_role(cleaner, account->role, has_make_table);
        if (role == account->role)
            continue;
        PUSH(cleaner->arena, recast[account->role], account->name);
        taken_as[account->role] = role;
        account->role = role;
        account->subject = -1;
    }
    for (Role role = ROLE_NONE; role < ROLE_COUNT; role++)
        if (recast[role].count)
            note(CODE("role-recast") "roles: %s %s taken as %s, not %s",
                 text_list(cleaner->arena, recast[role].items, recast[role].count, MOST_NAMED),
                 recast[role].count == 1 ? "is" : "are", role_names[taken_as[role]], role_names[role]);
}

/* The account becomes the commodity, and keeps its sales, imports and taxes on products. A new activity takes its other
 * costs. A tax that final buyers pay on their purchases is, for the sector too, a tax on what it buys. */
void split_sectors(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    if (model_has_role(cleaner, ROLE_SECTOR))
        return;
    const bool *is_on_buyers = taxes_on_final_buyers(cleaner);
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
            bool taxes_products = is_tax_on_products(role) && !is_on_buyers[cost.row];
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
    if (needs && !model_takes(cleaner, ROLE_ENTERPRISE, ROLE_ENTERPRISE) && enterprises_pay_each_other(sam))
        single[ROLE_ENTERPRISE] = true;
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        int first = single[sam_role(sam, i)] ? sam_first_with_role(sam, sam_role(sam, i)) : i;
        target[i] = first < i ? target[first] : count++;
        if (first < i)
            note(CODE("accounts-merged") "merge: %s joins %s", sam_name(sam, i), sam_name(sam, first));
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
    return totals.flows == 0 && !is_tied_to_savings(sam, account);
}

void drop_empty(Cleaner *cleaner) {
    drop_accounts(cleaner, is_empty);
}
