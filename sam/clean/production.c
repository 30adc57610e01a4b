/* Steps on the costs and sales of producers. */
#include "sam/clean/production.h"

#include "sam/clean/trade.h"

void subsidise_negative_factors(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.value >= 0 || !role_is_factor(sam_role(sam, cell.row)) || sam_role(sam, cell.column) != ROLE_ACTIVITY)
            continue;
        int government = account_for(cleaner, ROLE_GOVERNMENT), tax = sam_first_with_role(sam, ROLE_PRODUCTION_TAX);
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
