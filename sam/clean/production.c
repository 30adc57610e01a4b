/* Steps on what activities and commodities pay and receive. */
#include "sam/clean/steps.h"

static double sum_with_role(const Sam *sam, Cells cells, Role role, bool by_row) {
    double sum = 0;
    for (int k = 0; k < cells.count; k++)
        sum += sam_role(sam, by_row ? cells.items[k].row : cells.items[k].column) == role ? cells.items[k].value : 0;
    return sum;
}

void subsidise_negative_factors(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.value >= 0 || !role_is_factor(sam_role(sam, cell.row)) || sam_role(sam, cell.column) != ROLE_ACTIVITY)
            continue;
        int government = account_for(cleaner, ROLE_GOVERNMENT), tax = first_with_role(sam, ROLE_PRODUCTION_TAX);
        take_out(cleaner, cell);
        change(cleaner, tax >= 0 ? tax : government, cell.column, cell.value);
        if (tax >= 0)
            change(cleaner, government, tax, cell.value);
        change(cleaner, government, cell.row, -cell.value);
    }
}

void market_home_consumption(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int activity = 0; activity < sam->accounts.count; activity++) {
        Cells row = sam_role(sam, activity) == ROLE_ACTIVITY ? cells_of_row(sam, activity) : (Cells){0};
        double sales = sum_with_role(sam, row, ROLE_COMMODITY, false);
        for (int k = 0; k < row.count; k++) {
            Cell own = row.items[k];
            if (sam_role(sam, own.column) != ROLE_HOUSEHOLD)
                continue;
            if (sales == 0)
                fail(STATUS_INVALID,
                     "%s: %s sells no commodity, so its home consumption has none to go through; merge it with a like "
                     "activity by sam-aggregate --map",
                     sam->source, sam_name(sam, activity));
            take_out(cleaner, own);
            for (int j = 0; j < row.count; j++)
                if (sam_role(sam, row.items[j].column) == ROLE_COMMODITY) {
                    change(cleaner, activity, row.items[j].column, own.value * row.items[j].value / sales);
                    change(cleaner, row.items[j].column, own.column, own.value * row.items[j].value / sales);
                }
        }
    }
}

static bool is_only_exported(const Sam *sam, int commodity) {
    Cells sales = cells_of_row(sam, commodity);
    return sales.count == 1 && sam_role(sam, sales.items[0].column) == ROLE_WORLD;
}

/* A commodity that buys a home-made one is paying a margin. One that buys a good which is only imported is paying for
 * an input, which its producers take over in proportion to their output. */
void reassign_commodity_inputs(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    if (cleaner->settings->needs && cleaner->settings->needs->accepts[ROLE_COMMODITY][ROLE_COMMODITY])
        return;
    Cells *makers = NEW(cleaner->arena, Cells, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) == ROLE_ACTIVITY && cell.value > 0)
            PUSH(cleaner->arena, makers[cell.column], cell);
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row == cell.column || sam_role(sam, cell.row) != ROLE_COMMODITY ||
            sam_role(sam, cell.column) != ROLE_COMMODITY)
            continue;
        take_out(cleaner, cell);
        Cells producers = makers[cell.column];
        if (makers[cell.row].count > 0 || producers.count == 0) {
            int margin = account_for(cleaner, is_only_exported(sam, cell.column) ? ROLE_MARGIN_EXPORT : ROLE_MARGIN);
            change(cleaner, margin, cell.column, cell.value);
            change(cleaner, cell.row, margin, cell.value);
            continue;
        }
        double output = sum_with_role(sam, producers, ROLE_ACTIVITY, true);
        for (int j = 0; j < producers.count; j++) {
            double part = cell.value * (producers.items[j].value / output);
            change(cleaner, producers.items[j].row, cell.column, part);
            change(cleaner, cell.row, producers.items[j].row, part);
        }
    }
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
    int world = first_with_role(sam, ROLE_WORLD), government = first_with_role(sam, ROLE_GOVERNMENT);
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

/* Whether a buyer of a commodity bears this margin account's charge on it. */
static bool bears(Role margin, Role buyer) {
    return !role_is_margin(buyer) && (margin == ROLE_MARGIN || (margin == ROLE_MARGIN_EXPORT) == (buyer == ROLE_WORLD));
}

static void remove_margin(Cleaner *cleaner, int margin) {
    const Sam *sam = cleaner->sam;
    Role kind = sam_role(sam, margin);
    Cells charges = cells_of_row(sam, margin), services = cells_of_column(cleaner->arena, sam, margin);
    double *borne = NEW(cleaner->arena, double, sam->accounts.count), supplied = 0;
    for (int k = 0; k < charges.count; k++) {
        Cell charge = charges.items[k];
        Cells sales = sam_role(sam, charge.column) == ROLE_COMMODITY ? cells_of_row(sam, charge.column) : (Cells){0};
        double base = 0;
        for (int j = 0; j < sales.count; j++)
            base += bears(kind, sam_role(sam, sales.items[j].column)) ? sales.items[j].value : 0;
        take_out(cleaner, charge);
        if (base == 0) /* not a commodity, or one with no such buyer: it buys the services itself */
            borne[charge.column] += charge.value;
        for (int j = 0; base != 0 && j < sales.count; j++)
            if (bears(kind, sam_role(sam, sales.items[j].column))) {
                change(cleaner, charge.column, sales.items[j].column, -charge.value * sales.items[j].value / base);
                borne[sales.items[j].column] += charge.value * sales.items[j].value / base;
            }
    }
    for (int k = 0; k < services.count; k++)
        supplied += services.items[k].value;
    if (charges.count && supplied == 0)
        fail(STATUS_INVALID, "%s: the margin account %s buys no services; run sam-clean --margin-rows first",
             sam->source, sam_name(sam, margin));
    for (int k = 0; k < services.count; k++) {
        change(cleaner, services.items[k].row, margin, -services.items[k].value);
        for (int buyer = 0; buyer < sam->accounts.count; buyer++)
            if (borne[buyer] != 0)
                change(cleaner, services.items[k].row, buyer, borne[buyer] * services.items[k].value / supplied);
    }
}

static bool is_margin(const Sam *sam, int account, Totals totals) {
    (void)totals;
    return role_is_margin(sam_role(sam, account));
}

void remove_margins(Cleaner *cleaner) {
    for (int i = 0; i < cleaner->sam->accounts.count; i++)
        if (role_is_margin(sam_role(cleaner->sam, i)))
            remove_margin(cleaner, i);
    drop_accounts(cleaner, is_margin);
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
    int world = first_with_role(sam, ROLE_WORLD);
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
