/* Closes the circle of payments, from a macro SAM or in the simplest way. */
#include "sam/assemble/closing.h"

#include <math.h>

#include "base/number.h"
#include "sam/assemble/ledger.h"
#include "sam/macro.h"

/* A remainder below this share of an account's flows is only arithmetic. */
static const double NOTHING = 1e-13;
/* A control whose factor incomes are more than this many times the tables', or less by as much, is of something else.
 */
static const double FURTHEST_SCALE = 2;

/* One of the accounts over which a control's account is spread. */
typedef struct {
    int account;
    double share;
} Share;

typedef VECTOR(Share) Shares;

static bool has_same_factors(const Sam *sam, const Sam *control) {
    for (Role role = ROLE_LABOUR; role_is_factor(role); role++)
        if ((sam_first_with_role(sam, role) < 0) != (sam_first_with_role(control, role) < 0))
            return false;
    return true;
}

/* A factor that only one side has, as `factor` beside labour and capital, stands for all that the other side alone
 * has, or failing those for every factor. They share by their incomes. */
static Shares factors_for(Sam *sam, const Totals *totals, const Sam *control, Role role) {
    Shares shares = {0};
    int same = sam_first_with_role(sam, role);
    bool is_matched = same >= 0 && (role != ROLE_FACTOR || has_same_factors(sam, control));
    double sum = 0;
    for (int pass = 0; pass < 2 && !shares.count; pass++)
        for (int i = 0; i < sam->accounts.count; i++) {
            bool is_free = pass == 1 || i == same || sam_first_with_role(control, sam_role(sam, i)) < 0;
            if (role_is_factor(sam_role(sam, i)) && (is_matched ? i == same : is_free)) {
                PUSH(sam->arena, shares, (Share){.account = i, .share = totals[i].flows});
                sum += totals[i].flows;
            }
        }
    for (int i = 0; i < shares.count; i++)
        shares.items[i].share /= sum;
    return shares;
}

/* Taxes on producers are the tables' own, and a control's are taken to be government's. */
static bool is_indirect_tax(const Sam *control, int account) {
    Role role = sam_role(control, account);
    if (role == ROLE_DIRECT_TAX || role == ROLE_FACTOR_INCOME_TAX || !role_is_tax(role))
        return false;
    for (int k = 0; role == ROLE_TAX && k < control->cells.count; k++) {
        Cell cell = control->cells.items[k];
        if (cell.row == account && role_is_producer(sam_role(control, cell.column)))
            return true;
    }
    return role != ROLE_TAX;
}

static Role role_in_built_sam(const Sam *sam, const Sam *control, int account) {
    Role role = sam_role(control, account);
    if (is_indirect_tax(control, account))
        return ROLE_GOVERNMENT;
    if (role == ROLE_STOCKS || role == ROLE_INVESTMENT || role == ROLE_INSTITUTION_SAVINGS)
        return ROLE_SAVINGS;
    if (role == ROLE_NON_PROFIT && sam_first_with_role(sam, role) < 0)
        return ROLE_HOUSEHOLD;
    return role;
}

static void check_scale(const Sam *sam, const Totals *totals, const Sam *control) {
    double own = 0, given = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        own += role_is_factor(sam_role(sam, i)) ? totals[i].receipts : 0;
    for (int k = 0; k < control->cells.count; k++)
        given += role_is_factor(sam_role(control, control->cells.items[k].column)) ? control->cells.items[k].value : 0;
    if (given != 0 && (given > FURTHEST_SCALE * own || own > FURTHEST_SCALE * given))
        fail(STATUS_INVALID,
             CODE("control-disagrees") PLACE("%s") ": its factors pay out %s, but in the tables they earn %s" ADVICE
                                                   "; give it in the tables' units and year, with "
                                                   "all that each factor pays",
             control->source, number_readable(sam->arena, given), number_readable(sam->arena, own));
}

static bool is_flow_to_take(const Sam *control, Cell cell) {
    Role receiver = sam_role(control, cell.row);
    return !role_is_producer(receiver) && !role_is_producer(sam_role(control, cell.column)) &&
           !is_tax_on_products(receiver);
}

void add_control_flows(Sam *sam, const Sam *control) {
    Arena *arena = sam->arena;
    const Totals *totals = sam_totals(arena, sam);
    check_scale(sam, totals, control);
    Shares *shares = NEW(arena, Shares, control->accounts.count);
    for (int i = 0; i < control->accounts.count; i++)
        if (role_is_factor(sam_role(control, i)))
            shares[i] = factors_for(sam, totals, control, sam_role(control, i));
    for (int i = 0; i < control->accounts.count; i++) {
        Role role = role_in_built_sam(sam, control, i);
        if (!role_is_factor(role) && !role_is_producer(role))
            PUSH(arena, shares[i], (Share){.account = account_of_role(sam, role), .share = 1});
    }
    for (int k = 0; k < control->cells.count; k++) {
        Cell cell = control->cells.items[k];
        for (int r = 0; is_flow_to_take(control, cell) && r < shares[cell.row].count; r++)
            for (int c = 0; c < shares[cell.column].count; c++) {
                Share receiver = shares[cell.row].items[r], payer = shares[cell.column].items[c];
                if (receiver.account != payer.account)
                    sam_add(sam, receiver.account, payer.account, cell.value * receiver.share * payer.share);
            }
    }
    sam_tidy(sam);
}

static bool deals_with_savings(const Sam *sam, int account) {
    int savings = sam_first_with_role(sam, ROLE_SAVINGS);
    return savings >= 0 && (sam_cell(sam, savings, account) != 0 || sam_cell(sam, account, savings) != 0);
}

/* The role of the account that takes what an account has left over, or ROLE_NONE if it needs no outlet. */
static Role outlet_of(const Sam *sam, int account, Totals totals) {
    Role role = sam_role(sam, account);
    if (role_is_factor(role))
        return totals.payments == 0 ? ROLE_HOUSEHOLD : ROLE_NONE;
    if (role_is_tax(role))
        return totals.payments == 0 ? ROLE_GOVERNMENT : ROLE_NONE;
    if ((role == ROLE_NON_PROFIT || role == ROLE_ENTERPRISE) && totals.receipts == 0)
        return ROLE_HOUSEHOLD;
    bool may_save = role_family(role) == FAMILY_INSTITUTIONS || role == ROLE_WORLD || role == ROLE_STOCKS;
    return may_save && !deals_with_savings(sam, account) ? ROLE_SAVINGS : ROLE_NONE;
}

static void pay_remainders_to(Sam *sam, Role outlet) {
    const Totals *totals = sam_totals(sam->arena, sam);
    Cells remainders = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        double left = totals[i].receipts - totals[i].payments;
        if (outlet_of(sam, i, totals[i]) == outlet && fabs(left) > NOTHING * totals[i].flows)
            PUSH(sam->arena, remainders, (Cell){.column = i, .value = left});
    }
    for (int k = 0; k < remainders.count; k++) {
        int account = remainders.items[k].column, other = account_of_role(sam, outlet);
        Role role = sam_role(sam, account);
        bool is_funded = role == ROLE_STOCKS || (outlet == ROLE_HOUSEHOLD && !role_is_factor(role));
        if (is_funded)
            sam_add(sam, account, other, -remainders.items[k].value);
        else
            sam_add(sam, other, account, remainders.items[k].value);
    }
    sam_tidy(sam);
}

void close_accounts(Sam *sam) {
    pay_remainders_to(sam, ROLE_HOUSEHOLD);
    pay_remainders_to(sam, ROLE_GOVERNMENT);
    pay_remainders_to(sam, ROLE_SAVINGS);
}
