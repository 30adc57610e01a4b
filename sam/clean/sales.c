/* Routes what activities sell directly through their commodities. */
#include "sam/clean/sales.h"

#include "sam/clean/make.h"

/* What a tax account or a factor pays an activity is a negative cost. So is a payment by government, and one by a
 * household is home consumption, unless the activity sells no commodity. */
static bool is_direct_sale(const Cleaner *cleaner, Cell cell) {
    Role buyer = sam_role(cleaner->sam, cell.column);
    if (sam_role(cleaner->sam, cell.row) != ROLE_ACTIVITY || cell.row == cell.column ||
        role_family(buyer) == FAMILY_COMMODITIES || role_is_tax(buyer) || role_is_factor(buyer))
        return false;
    if (buyer == ROLE_GOVERNMENT)
        return cell.value > 0 && !sells_commodities(cleaner, cell.row);
    if (buyer == ROLE_HOUSEHOLD && model_takes(cleaner, ROLE_ACTIVITY, ROLE_COMMODITY))
        return cell.value < 0 || (!sells_commodities(cleaner, cell.row) && !model_keeps(cleaner, KEEP_OWN_USE));
    return buyer != ROLE_HOUSEHOLD && !model_takes(cleaner, ROLE_ACTIVITY, buyer);
}

/* An exporting activity's export tax goes with its exports: the commodities pay it, and the activity that much less. */
static void move_export_taxes(Cleaner *cleaner, int activity) {
    Cells taxes = paid_to(cleaner, cells_of_column(cleaner, activity), ROLE_EXPORT_TAX);
    Cells output = paid_by(cleaner, cells_of_row(cleaner->sam, activity), ROLE_COMMODITY);
    for (int t = 0; !sums_to_no_value(output) && t < taxes.count; t++) {
        take_out(cleaner, taxes.items[t]);
        for (int k = 0; k < output.count; k++) {
            double part = taxes.items[t].value * output.items[k].value / cells_sum(output);
            change(cleaner, taxes.items[t].row, output.items[k].column, part);
            change(cleaner, activity, output.items[k].column, -part);
        }
    }
}

void market_activity_sales(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    Ints exporters = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!is_direct_sale(cleaner, cell))
            continue;
        take_out(cleaner, cell);
        sell_through_commodities(cleaner, cell.row, cell.column, cell.value);
        if (sam_role(sam, cell.column) == ROLE_WORLD)
            PUSH(cleaner->arena, exporters, cell.row);
    }
    for (int i = 0; i < exporters.count; i++) {
        settle(cleaner);
        move_export_taxes(cleaner, exporters.items[i]);
    }
}

void market_home_consumption(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) == ROLE_ACTIVITY && sam_role(sam, cell.column) == ROLE_HOUSEHOLD) {
            take_out(cleaner, cell);
            sell_through_commodities(cleaner, cell.row, cell.column, cell.value);
        }
    }
}
