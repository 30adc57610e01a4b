/* Leaves each activity with positive output, inputs and factor payments, and with a base for each of its taxes. */
#include "sam/clean/production.h"

#include "sam/clean/costs.h"
#include "sam/clean/make.h"

void subsidise_negative_factors(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.value >= 0 || !role_is_factor(sam_role(sam, cell.row)) || sam_role(sam, cell.column) != ROLE_ACTIVITY)
            continue;
        int government = account_for(cleaner, ROLE_GOVERNMENT);
        take_out(cleaner, cell);
        if (sam_first_with_role(sam, ROLE_PRODUCTION_TAX) >= 0)
            levy_tax(cleaner, ROLE_PRODUCTION_TAX, cell.column, cell.value);
        else
            change(cleaner, government, cell.column, cell.value);
        change(cleaner, government, cell.row, -cell.value);
    }
}

typedef struct {
    int account;
    Cells inputs, factors, taxes;
    bool has_other_costs; /* which another step has still to move */
} Costs;

static Costs costs_of(Cleaner *cleaner, int activity) {
    Cells column = cells_of_column(cleaner, activity);
    Costs costs = {.account = activity};
    for (int k = 0; k < column.count; k++) {
        Role receiver = sam_role(cleaner->sam, column.items[k].row);
        if (receiver == ROLE_COMMODITY)
            PUSH(cleaner->arena, costs.inputs, column.items[k]);
        else if (role_is_factor(receiver))
            PUSH(cleaner->arena, costs.factors, column.items[k]);
        else if (collects_tax(receiver))
            PUSH(cleaner->arena, costs.taxes, column.items[k]);
        else
            costs.has_other_costs = true;
    }
    return costs;
}

/* A tax on factors needs payments to them, which it must not cancel. */
static bool lacks_base(const Cleaner *cleaner, const Costs *costs, Cell tax) {
    const Sam *sam = cleaner->sam;
    Role role = sam_role(sam, tax.row);
    if (role != ROLE_VALUE_ADDED_TAX && role != ROLE_FACTOR_USE_TAX)
        return false;
    int factor = sam->accounts.items[tax.row].subject;
    double base = cells_sum(costs->factors);
    if (role == ROLE_FACTOR_USE_TAX)
        base = factor < 0 ? 0 : sam_cell(sam, factor, costs->account);
    return base <= 0 || base + tax.value <= CANCELLED * base;
}

static void mend_activity(Cleaner *cleaner, const Costs *costs) {
    bool has_no_output = !cells_of_row(cleaner->sam, costs->account).count;
    if (costs->inputs.count && sums_to_no_value(costs->inputs)) { /* the negative inputs are by-products */
        for (int k = 0; k < costs->inputs.count; k++)
            if (costs->inputs.items[k].value < 0)
                net_into_mirror(cleaner, costs->inputs.items[k]);
        return;
    }
    for (int k = 0; k < costs->taxes.count; k++) {
        Cell tax = costs->taxes.items[k];
        if (has_no_output && tax.value < 0) { /* it lives on a subsidy, so government buys its work */
            withdraw_tax(cleaner, tax);
            sell_through_commodities(cleaner, costs->account, account_for(cleaner, ROLE_GOVERNMENT), -tax.value);
        } else if (!has_no_output && !costs->inputs.count && !costs->factors.count && tax.value > 0) { /* a rent */
            withdraw_tax(cleaner, tax);
            pay_through_capital(cleaner, costs->account, account_for(cleaner, ROLE_GOVERNMENT), tax.value);
        } else if (lacks_base(cleaner, costs, tax)) {
            withdraw_tax(cleaner, tax);
            levy_tax(cleaner, ROLE_PRODUCTION_TAX, costs->account, tax.value);
        }
    }
}

void mend_activities(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.value < 0 && sam_role(sam, cell.row) == ROLE_ACTIVITY && sam_role(sam, cell.column) == ROLE_COMMODITY)
            net_into_mirror(cleaner, cell); /* negative output is an input */
    }
    settle(cleaner);
    for (int activity = 0; activity < sam->accounts.count; activity++)
        if (sam_role(sam, activity) == ROLE_ACTIVITY) {
            Costs costs = costs_of(cleaner, activity);
            if (!costs.has_other_costs)
                mend_activity(cleaner, &costs);
        }
}
