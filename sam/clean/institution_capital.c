/* Adds the savings accounts, and routes payments through them. */
#include "sam/clean/institution_capital.h"

#include <math.h>

#include "sam/clean/costs.h"

/* An activity that exports more than this share of its output can pass little of a cost on to its buyers. */
static const double MOSTLY_EXPORTED = 0.5;

bool is_capital_account(Role role) {
    return role_family(role) == FAMILY_CAPITAL && role != ROLE_PROPERTY_INCOME && role != ROLE_CURRENT_TRANSFERS;
}

static int savings_account_of(Cleaner *cleaner, int institution) {
    Sam *sam = cleaner->sam;
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_INSTITUTION_SAVINGS && sam->accounts.items[i].subject == institution)
            return i;
    const char *name = sam_name(sam, institution);
    int savings = sam_add_new_account(sam, text_format(cleaner->arena, "savings-%s", name), ROLE_INSTITUTION_SAVINGS);
    sam->accounts.items[savings].subject = institution;
    sam->accounts.items[savings].description = text_format(cleaner->arena, "Capital account of %s", name);
    return savings;
}

static double saving_of(Cleaner *cleaner, int institution) {
    const Sam *sam = cleaner->sam;
    Cells paid = cells_of_column(cleaner, institution), received = cells_of_row(sam, institution);
    double saving = 0;
    for (int k = 0; k < paid.count; k++)
        saving += is_capital_account(sam_role(sam, paid.items[k].row)) ? paid.items[k].value : 0;
    for (int k = 0; k < received.count; k++)
        saving -= is_capital_account(sam_role(sam, received.items[k].column)) ? received.items[k].value : 0;
    return saving;
}

/* Institutions invest in proportion to their saving, or to their flows if none saves. */
static void find_shares(CapitalAccounts *accounts, const Totals *totals) {
    double saved = 0, flows = 0;
    for (int s = 0; s < accounts->savers.count; s++) {
        Saver *saver = &accounts->savers.items[s];
        saver->share = fmax(0, saving_of(accounts->cleaner, saver->institution));
        saved += saver->share;
        flows += totals[saver->institution].flows;
    }
    for (int s = 0; s < accounts->savers.count; s++) {
        Saver *saver = &accounts->savers.items[s];
        if (saved > 0)
            saver->share /= saved;
        else
            saver->share = flows > 0 ? totals[saver->institution].flows / flows : 1;
    }
}

CapitalAccounts capital_accounts_open(Cleaner *cleaner) {
    int government = account_for(cleaner, ROLE_GOVERNMENT), count = cleaner->sam->accounts.count;
    const Totals *totals = sam_totals(cleaner->arena, cleaner->sam);
    CapitalAccounts accounts = {.cleaner = cleaner};
    for (int i = 0; i < count; i++)
        if (role_family(sam_role(cleaner->sam, i)) == FAMILY_INSTITUTIONS && (totals[i].flows > 0 || i == government))
            PUSH(cleaner->arena, accounts.savers, (Saver){.institution = i, .savings = savings_account_of(cleaner, i)});
    find_shares(&accounts, totals);
    return accounts;
}

Cells owners_of(Cleaner *cleaner, int factor) {
    Cells payments = cells_of_column(cleaner, factor), owners = {0};
    for (int k = 0; k < payments.count; k++)
        if (role_family(sam_role(cleaner->sam, payments.items[k].row)) == FAMILY_INSTITUTIONS)
            PUSH(cleaner->arena, owners, payments.items[k]);
    if (sums_to_no_value(owners))
        return (Cells){0};
    double sum = cells_sum(owners);
    for (int k = 0; k < owners.count; k++)
        owners.items[k].value /= sum;
    return owners;
}

/* The lender pays an account, which lends it on. */
static void lend_through(CapitalAccounts *accounts, int lender, int between, double amount) {
    change(accounts->cleaner, between, lender, amount);
    lend(accounts, between, amount);
}

/* The same for a lender that only ever receives from that account, and so now receives less. */
static void lend_by_forgoing(CapitalAccounts *accounts, int lender, int between, double amount) {
    change(accounts->cleaner, lender, between, -amount);
    lend(accounts, between, amount);
}

/* What capital saves before its owners are paid is the depreciation of the activities that use it. Any other factor's
 * saving is its owners'. */
static void lend_from_factor(CapitalAccounts *accounts, int factor, double amount) {
    Cleaner *cleaner = accounts->cleaner;
    Cells uses = paid_by(cleaner, cells_of_row(cleaner->sam, factor), ROLE_ACTIVITY);
    double earned = cells_sum(uses);
    if (sam_role(cleaner->sam, factor) == ROLE_CAPITAL && amount > 0 && amount < (1 - CANCELLED) * earned) {
        for (int k = 0; k < uses.count; k++)
            lend_by_forgoing(accounts, factor, uses.items[k].column, amount * uses.items[k].value / earned);
        return;
    }
    Cells owners = owners_of(cleaner, factor);
    for (int k = 0; k < owners.count; k++)
        lend_through(accounts, factor, owners.items[k].row, amount * owners.items[k].value);
    if (!owners.count)
        lend_through(accounts, factor, account_for(cleaner, ROLE_GOVERNMENT), amount);
}

static void lend_through_all_savers(CapitalAccounts *accounts, int lender, double amount) {
    Role role = sam_role(accounts->cleaner->sam, lender);
    bool is_spending = role == ROLE_INVESTMENT || role == ROLE_STOCKS;
    accounts->investment -= is_spending ? amount : 0;
    accounts->depreciation += role == ROLE_DEPRECIATION ? amount : 0;
    for (int s = 0; s < accounts->savers.count; s++) {
        Saver saver = accounts->savers.items[s];
        if (saver.share > 0)
            (is_spending ? lend_by_forgoing : lend_through)(accounts, lender, saver.savings, amount * saver.share);
    }
}

void lend(CapitalAccounts *accounts, int lender, double amount) {
    Cleaner *cleaner = accounts->cleaner;
    Role role = sam_role(cleaner->sam, lender);
    if (role == ROLE_SAVINGS || role == ROLE_NET_LENDING)
        return;
    if (role == ROLE_WORLD || role == ROLE_INSTITUTION_SAVINGS)
        change(cleaner, account_for(cleaner, ROLE_NET_LENDING), lender, amount);
    else if (role == ROLE_COMMODITY)
        lend_by_forgoing(accounts, lender, account_for(cleaner, ROLE_INVESTMENT), amount);
    else if (role == ROLE_ACTIVITY)
        lend_through(accounts, lender, account_for(cleaner, ROLE_DEPRECIATION), amount);
    else if (role_is_factor(role))
        lend_from_factor(accounts, lender, amount);
    else if (is_capital_account(role))
        lend_through_all_savers(accounts, lender, amount);
    else if (role_family(role) == FAMILY_INSTITUTIONS)
        lend_through(accounts, lender, savings_account_of(cleaner, lender), amount);
    else /* a pool of transfers, whose remainder is government's */
        lend_through(accounts, lender, account_for(cleaner, ROLE_GOVERNMENT), amount);
}

static double exported_share(Cleaner *cleaner, int activity) {
    const Sam *sam = cleaner->sam;
    Cells made = paid_by(cleaner, cells_of_row(sam, activity), ROLE_COMMODITY);
    double exported = 0;
    for (int k = 0; k < made.count; k++) {
        int good = made.items[k].column;
        double exports = cells_sum(paid_by(cleaner, cells_of_row(sam, good), ROLE_WORLD));
        double output = cells_sum(paid_to(cleaner, cells_of_column(cleaner, good), ROLE_ACTIVITY));
        exported += made.items[k].value * exports / output;
    }
    return exported / cells_sum(made);
}

/* Whoever had the depreciation now gets it as income from capital and saves it, so net lending stays as it was. */
static void book_as_surplus(Cleaner *cleaner, Cell depreciation, Cells shares) {
    take_out(cleaner, depreciation);
    for (int k = 0; k < shares.count; k++) {
        int savings = shares.items[k].row, institution = cleaner->sam->accounts.items[savings].subject;
        double part = depreciation.value * shares.items[k].value / cells_sum(shares);
        change(cleaner, savings, depreciation.row, -part);
        change(cleaner, savings, institution, part);
        pay_through_capital(cleaner, depreciation.column, institution, part);
    }
}

Texts gross_up_exporters(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    int account = sam_first_with_role(sam, ROLE_DEPRECIATION);
    Texts exporters = {0};
    if (account < 0)
        return exporters;
    Cells costs = paid_by(cleaner, cells_of_row(sam, account), ROLE_ACTIVITY), shares = {0};
    Cells payments = paid_to(cleaner, cells_of_column(cleaner, account), ROLE_INSTITUTION_SAVINGS);
    for (int k = 0; k < payments.count; k++)
        if (sam->accounts.items[payments.items[k].row].subject >= 0)
            PUSH(cleaner->arena, shares, payments.items[k]);
    for (int k = 0; k < costs.count && !sums_to_no_value(shares); k++) {
        Cell cost = costs.items[k];
        if (cost.value > 0 && exported_share(cleaner, cost.column) > MOSTLY_EXPORTED) {
            book_as_surplus(cleaner, cost, shares);
            PUSH(cleaner->arena, exporters, sam_name(sam, cost.column));
        }
    }
    return exporters;
}
