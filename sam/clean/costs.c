/* Rebooks costs so that margins buy goods, goods pay producers and the world, and activities alone employ factors. */
#include "sam/clean/costs.h"

#include "sam/clean/goods.h"
#include "sam/clean/make.h"
#include "sam/macro.h"

static bool pays_factors(Cleaner *cleaner, int account) {
    Cells costs = cells_of_column(cleaner, account);
    for (int k = 0; k < costs.count; k++)
        if (role_is_factor(sam_role(cleaner->sam, costs.items[k].row)))
            return true;
    return false;
}

/* A commodity that buys a home-made one is paying a margin. One that buys a good which is only imported, or that
 * also pays factors, is paying for an input, which its producers take over. */
void reassign_commodity_inputs(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    if (model_takes(cleaner, ROLE_COMMODITY, ROLE_COMMODITY))
        return;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) != ROLE_COMMODITY || sam_role(sam, cell.column) != ROLE_COMMODITY)
            continue;
        bool produces = pays_factors(cleaner, cell.column);
        if (cell.row == cell.column && !produces)
            continue;
        take_out(cleaner, cell);
        if (produces || cleaner->repeating || (!is_made(cleaner, cell.row) && is_made(cleaner, cell.column))) {
            pay_through_producers(cleaner, cell.column, cell.row, cell.value);
        } else {
            int margin = account_for(cleaner, is_only_exported(sam, cell.column) ? ROLE_MARGIN_EXPORT : ROLE_MARGIN);
            change(cleaner, margin, cell.column, cell.value);
            change(cleaner, cell.row, margin, cell.value);
        }
    }
}

/* The capital that the activity pays most, or else the SAM's. */
static int capital_of(Cleaner *cleaner, int activity) {
    Cells rents = paid_to(cleaner, cells_of_column(cleaner, activity), ROLE_CAPITAL);
    Cell largest = {.row = -1};
    for (int k = 0; k < rents.count; k++)
        if (rents.items[k].value > largest.value)
            largest = rents.items[k];
    return largest.row >= 0 ? largest.row : account_for(cleaner, ROLE_CAPITAL);
}

void pay_through_capital(Cleaner *cleaner, int activity, int owner, double amount) {
    int capital = capital_of(cleaner, activity);
    change(cleaner, capital, activity, amount);
    change(cleaner, owner, capital, amount);
}

static void pay_through(Cleaner *cleaner, Cell cell, int between) {
    take_out(cleaner, cell);
    change(cleaner, between, cell.column, cell.value);
    change(cleaner, cell.row, between, cell.value);
}

/* A margin account's costs, goods and taxes apart, are those of a service that it buys. */
static void reassign_margin_cost(Cleaner *cleaner, Cell cell) {
    Role receiver = sam_role(cleaner->sam, cell.row);
    if (role_is_margin(sam_role(cleaner->sam, cell.column)) && receiver != ROLE_COMMODITY && receiver != ROLE_SECTOR &&
        !collects_tax(receiver))
        pay_through(cleaner, cell, commodity_named_after(cleaner, cell.column));
}

/* Its taxes fall on those who pay the margin. If they pay nothing in all, a tax is a negative charge. */
static void reassign_margin_tax(Cleaner *cleaner, Cell cell) {
    if (!role_is_margin(sam_role(cleaner->sam, cell.column)) || !collects_tax(sam_role(cleaner->sam, cell.row)))
        return;
    Cells charges = cells_of_row(cleaner->sam, cell.column);
    if (cells_cancel(charges)) {
        net_into_mirror(cleaner, cell);
        return;
    }
    take_out(cleaner, cell);
    for (int k = 0; k < charges.count; k++) {
        double part = cell.value * charges.items[k].value / cells_sum(charges);
        change(cleaner, cell.column, charges.items[k].column, -part);
        change(cleaner, cell.row, charges.items[k].column, part);
    }
}

/* An institution that hires labour, as government its staff, makes a service for its own use. A factor that no
 * activity employs has no market to price it, so what it is paid is left as a transfer. */
static void reassign_institution_cost(Cleaner *cleaner, Cell cell) {
    if (role_is_factor(sam_role(cleaner->sam, cell.row)) && cell.value > 0 &&
        !role_is_producer(sam_role(cleaner->sam, cell.column)) &&
        employers_of(cleaner->arena, cleaner->sam)[cell.column] &&
        paid_by(cleaner, cells_of_row(cleaner->sam, cell.row), ROLE_ACTIVITY).count)
        pay_through(cleaner, cell, commodity_named_after(cleaner, cell.column));
}

static void reassign_commodity_cost(Cleaner *cleaner, Cell cell) {
    Role receiver = sam_role(cleaner->sam, cell.row);
    if (sam_role(cleaner->sam, cell.column) == ROLE_COMMODITY &&
        (role_is_factor(receiver) || is_private_institution(receiver))) {
        take_out(cleaner, cell);
        pay_through_producers(cleaner, cell.column, cell.row, cell.value);
    }
}

/* An activity's own imports, with their tariff, are a good that only it buys. What it pays an institution or saves is
 * a return to capital. */
static void reassign_activity_cost(Cleaner *cleaner, Cell cell) {
    const Sam *sam = cleaner->sam;
    Role receiver = sam_role(sam, cell.row);
    if (sam_role(sam, cell.column) != ROLE_ACTIVITY)
        return;
    if (receiver == ROLE_WORLD && cell.value < 0) {
        net_into_mirror(cleaner, cell);
    } else if (receiver == ROLE_WORLD) {
        int imports = new_account(cleaner, imported_inputs_name(cleaner, cell.column), ROLE_COMMODITY);
        Cells costs = cells_of_column(cleaner, cell.column), tariffs = paid_to(cleaner, costs, ROLE_IMPORT_TAX);
        pay_through(cleaner, cell, imports);
        for (int k = 0; paid_to(cleaner, costs, ROLE_WORLD).items[0].row == cell.row && k < tariffs.count; k++)
            pay_through(cleaner, tariffs.items[k], imports);
    } else if (is_private_institution(receiver) || role_family(receiver) == FAMILY_CAPITAL) {
        take_out(cleaner, cell);
        pay_through_capital(cleaner, cell.column, cell.row, cell.value);
    }
}

/* A tax on the use of a factor is a cost of those who use it, though a model would take any tax from a commodity. */
static void reassign_factor_taxes(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) == ROLE_FACTOR_USE_TAX && sam_role(sam, cell.column) == ROLE_COMMODITY &&
            is_made(cleaner, cell.column)) {
            take_out(cleaner, cell);
            pay_through_producers(cleaner, cell.column, cell.row, cell.value);
        }
    }
    settle(cleaner);
}

/* Each rule may leave a payment for a later one. */
void reassign_costs(Cleaner *cleaner) {
    static void (*const rules[])(Cleaner *, Cell) = {reassign_margin_cost, reassign_margin_tax,
                                                     reassign_institution_cost, reassign_commodity_cost,
                                                     reassign_activity_cost};
    const Sam *sam = cleaner->sam;
    if (cleaner->settings->needs && !model_takes(cleaner, ROLE_ACTIVITY, ROLE_COMMODITY))
        return;
    for (int r = 0; r < COUNT_OF(rules); r++) {
        for (int k = 0; k < sam->cells.count; k++) {
            Cell cell = sam->cells.items[k];
            if (cell.row != cell.column && !model_takes(cleaner, sam_role(sam, cell.row), sam_role(sam, cell.column)))
                rules[r](cleaner, cell);
        }
        settle(cleaner);
    }
    reassign_factor_taxes(cleaner);
}
