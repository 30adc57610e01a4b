/* Merges a factor, household or enterprise into a like one if its flows cancel. A model takes payments as shares of
 * sums such as income, income after tax, or dividends, and a sum of zero has no shares. */
#include "sam/clean/incomes.h"

#include <math.h>

typedef enum { TAX = 1, SAVING = 2, CONSUMPTION = 4, ABROAD = 8, TRANSFER = 16 } Use;
enum { SPENDING = CONSUMPTION | ABROAD | TRANSFER };

/* The sums that a model may divide by. */
static const int divisors[] = {TAX | SAVING | SPENDING, SAVING | SPENDING, TAX | SPENDING, SPENDING,
                               ABROAD | TRANSFER,       TRANSFER,          CONSUMPTION};

static Use use_of(Role receiver) {
    if (role_is_tax(receiver))
        return TAX;
    if (role_family(receiver) == FAMILY_CAPITAL)
        return SAVING;
    if (role_family(receiver) <= FAMILY_MARGINS || receiver == ROLE_SECTOR)
        return CONSUMPTION;
    return receiver == ROLE_WORLD ? ABROAD : TRANSFER;
}

static bool flows_cancel(Cleaner *cleaner, int account, Totals totals) {
    Cells payments = cells_of_column(cleaner, account);
    for (int d = 0; d < COUNT_OF(divisors); d++) {
        double sum = 0, size = 0;
        for (int k = 0; k < payments.count; k++)
            if (divisors[d] & (int)use_of(sam_role(cleaner->sam, payments.items[k].row))) {
                sum += payments.items[k].value;
                size += fabs(payments.items[k].value);
            }
        if (fabs(sum) < CANCELLED * size)
            return true;
        if (divisors[d] == SPENDING && size == 0 && payments.count && sam_role(cleaner->sam, account) == ROLE_HOUSEHOLD)
            return true; /* it has nothing to spend more on, should its saving rate fall */
    }
    return fabs(totals.receipts) < CANCELLED * totals.flows;
}

/* 2 for the same role, 1 for another that can stand in for it, and 0 for the rest. */
static int likeness(Role role, Role other) {
    if (role == other)
        return 2;
    return role_is_factor(role) ? role_is_factor(other) : other == ROLE_HOUSEHOLD;
}

/* The account with the most income among those most like this one, or -1. */
static int likest(const Sam *sam, const Totals *totals, int account) {
    int best = -1, best_likeness = 1;
    for (int i = 0; i < sam->accounts.count; i++) {
        int like = likeness(sam_role(sam, account), sam_role(sam, i));
        if (i == account || like < best_likeness || totals[i].receipts <= CANCELLED * totals[i].flows)
            continue;
        if (best < 0 || like > best_likeness || totals[i].receipts > totals[best].receipts) {
            best = i;
            best_likeness = like;
        }
    }
    return best;
}

static void move_flows(Cleaner *cleaner, int from, int to) {
    const Sam *sam = cleaner->sam;
    note(CODE("accounts-merged") "no-income: %s joins %s", sam_name(sam, from), sam_name(sam, to));
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row != from && cell.column != from)
            continue;
        take_out(cleaner, cell);
        change(cleaner, cell.row == from ? to : cell.row, cell.column == from ? to : cell.column, cell.value);
    }
    settle(cleaner);
}

void merge_accounts_without_income(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const Totals *totals = sam_totals(cleaner->arena, sam);
    for (int i = 0; i < sam->accounts.count; i++) {
        Role role = sam_role(sam, i);
        bool shares_out_income = role_is_factor(role) || role == ROLE_HOUSEHOLD || role == ROLE_ENTERPRISE;
        int other = shares_out_income && flows_cancel(cleaner, i, totals[i]) ? likest(sam, totals, i) : -1;
        if (other >= 0) {
            move_flows(cleaner, i, other);
            totals = sam_totals(cleaner->arena, sam);
        }
    }
}
