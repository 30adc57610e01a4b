/* Steps on exports, imports and their taxes. */
#include "sam/clean/trade.h"

bool is_only_exported(const Sam *sam, int commodity) {
    Cells sales = cells_of_row(sam, commodity);
    return sales.count == 1 && sam_role(sam, sales.items[0].column) == ROLE_WORLD;
}

static bool is_made(const Cleaner *cleaner, int commodity) {
    return sum_with_role(cleaner->sam, cells_of_column(cleaner->arena, cleaner->sam, commodity), ROLE_ACTIVITY, true) !=
           0;
}

/* Whether a commodity's home market is worth something only because of this tax, which then has no base there. */
static bool falls_on_exports(const Cleaner *cleaner, Cell tax, double exports) {
    Cells sales = cells_of_row(cleaner->sam, tax.column);
    double at_home = -exports;
    for (int k = 0; k < sales.count; k++)
        at_home += sales.items[k].value;
    return is_only_exported(cleaner->sam, tax.column) ||
           (at_home > 0 && at_home <= tax.value && tax.value < exports && is_made(cleaner, tax.column));
}

/* A sales tax that home sales cannot bear is an export tax. An export tax that takes the whole value of exports or
 * falls on re-exports alone, or a tariff with no imports, is a sales tax. */
void reassign_trade_taxes(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    int world = sam_first_with_role(sam, ROLE_WORLD), government = sam_first_with_role(sam, ROLE_GOVERNMENT);
    for (int k = 0; world >= 0 && government >= 0 && k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.column) != ROLE_COMMODITY)
            continue;
        Role tax = sam_role(sam, cell.row);
        bool on_sales = tax == ROLE_SALES_TAX || tax == ROLE_TAX || tax == ROLE_GOVERNMENT;
        double exports = sam_cell(sam, cell.column, world);
        bool baseless =
            (tax == ROLE_EXPORT_TAX && (exports == 0 || cell.value >= exports || !is_made(cleaner, cell.column))) ||
            (tax == ROLE_IMPORT_TAX && sam_cell(sam, world, cell.column) == 0);
        if (on_sales ? !falls_on_exports(cleaner, cell, exports) : !baseless || is_only_exported(sam, cell.column))
            continue;
        int receiver = account_for(cleaner, on_sales ? ROLE_EXPORT_TAX : ROLE_SALES_TAX);
        take_out(cleaner, cell);
        change(cleaner, receiver, cell.column, cell.value);
        change(cleaner, government, receiver, cell.value);
        if (tax != ROLE_GOVERNMENT)
            change(cleaner, government, cell.row, -cell.value);
    }
}

/* Negative exports are imports, and negative imports exports. */
void net_negative_trade(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (cell.value < 0 && ((receiver == ROLE_WORLD && payer == ROLE_COMMODITY) ||
                               (receiver == ROLE_COMMODITY && payer == ROLE_WORLD))) {
            take_out(cleaner, cell);
            change(cleaner, cell.column, cell.row, -cell.value);
        }
    }
}

void remove_re_exports(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    int world = sam_first_with_role(sam, ROLE_WORLD);
    for (int c = 0; world >= 0 && c < sam->accounts.count; c++) {
        double exports = sam_role(sam, c) == ROLE_COMMODITY ? sam_cell(sam, c, world) : 0;
        Cells costs = exports > 0 ? cells_of_column(cleaner->arena, sam, c) : (Cells){0};
        double output = sum_with_role(sam, costs, ROLE_ACTIVITY, true);
        double excess = exports - sum_with_role(sam, costs, ROLE_EXPORT_TAX, true) -
                        sum_with_role(sam, costs, ROLE_MARGIN_EXPORT, true) - output;
        if (exports > 0 && excess > 1e-10 * output) {
            take_out(cleaner, (Cell){c, world, excess});
            change(cleaner, world, c, -excess);
        }
    }
}
