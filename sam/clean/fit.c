/* Reroutes the transfers that a model lacks. A payment leaves every gap the same as its negative in the other
 * direction, or as a chain of payments through other accounts. */
#include "sam/clean/fit.h"

enum { MOST_STOPS = 2 };

/* The roles that a payment may pass through, in order of preference; ROLE_NONE ends a route. */
static const Role routes[][MOST_STOPS + 1] = {
    {ROLE_NONE}, {ROLE_GOVERNMENT}, {ROLE_SAVINGS}, {ROLE_GOVERNMENT, ROLE_SAVINGS}, {ROLE_SAVINGS, ROLE_GOVERNMENT}};

static bool are_linked(const Cleaner *cleaner, Role a, Role b) {
    return a != b && (model_takes(cleaner, a, b) || model_takes(cleaner, b, a));
}

static bool is_open(const Cleaner *cleaner, const Role *route, Role payer, Role receiver) {
    for (; *route != ROLE_NONE; payer = *route++)
        if (!are_linked(cleaner, payer, *route))
            return false;
    return are_linked(cleaner, payer, receiver);
}

static void pay(Cleaner *cleaner, int receiver, int payer, double amount) {
    if (model_takes(cleaner, sam_role(cleaner->sam, receiver), sam_role(cleaner->sam, payer)))
        change(cleaner, receiver, payer, amount);
    else
        change(cleaner, payer, receiver, -amount);
}

static void reroute(Cleaner *cleaner, Cell cell) {
    for (int r = 0; r < COUNT_OF(routes); r++) {
        if (!is_open(cleaner, routes[r], sam_role(cleaner->sam, cell.column), sam_role(cleaner->sam, cell.row)))
            continue;
        take_out(cleaner, cell);
        int payer = cell.column;
        for (const Role *stop = routes[r]; *stop != ROLE_NONE; stop++) {
            int between = account_for(cleaner, *stop);
            pay(cleaner, between, payer, cell.value);
            payer = between;
        }
        pay(cleaner, cell.row, payer, cell.value);
        return;
    }
}

/* What one factor pays another goes to the other's owners. False if it has none. */
static bool pay_owners(Cleaner *cleaner, Cell cell) {
    Cells payments = cells_of_column(cleaner, cell.row), owners = {0};
    for (int k = 0; k < payments.count; k++)
        if (!role_is_factor(sam_role(cleaner->sam, payments.items[k].row)))
            PUSH(cleaner->arena, owners, payments.items[k]);
    if (sums_to_no_value(owners))
        return false;
    take_out(cleaner, cell);
    for (int k = 0; k < owners.count; k++) {
        double part = cell.value * owners.items[k].value / cells_sum(owners);
        change(cleaner, owners.items[k].row, cell.column, part);
        change(cleaner, owners.items[k].row, cell.row, -part);
    }
    return true;
}

/* Producers' other costs and sales are no transfers, and have their own steps. */
static bool is_transfer(Role receiver, Role payer) {
    if (role_family(payer) <= FAMILY_MARGINS)
        return payer == ROLE_COMMODITY && role_family(receiver) == FAMILY_CAPITAL; /* a sale from stocks */
    if (receiver == ROLE_ACTIVITY)
        return collects_tax(payer) || role_is_factor(payer);
    return !role_is_margin(receiver);
}

void fit_to_model(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (model_takes(cleaner, receiver, payer) || cell.row == cell.column || !is_transfer(receiver, payer))
            continue;
        if (!(role_is_factor(receiver) && role_is_factor(payer) && pay_owners(cleaner, cell)))
            reroute(cleaner, cell);
    }
}
