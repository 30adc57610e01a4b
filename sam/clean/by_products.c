/* Merges a by-product into its largest maker's main good if neither side of its market answers to its price: it is made
 * in fixed shares with other goods, is not traded, and is bought in fixed amounts. */
#include "sam/clean/by_products.h"

/* The share of a good's sales, at most, that may go to activities, whose purchases answer a little through their costs.
 */
static const double MOST_INTERMEDIATE = 0.1;

static Cell largest_of(Cells cells) {
    Cell largest = {.row = -1, .column = -1};
    for (int k = 0; k < cells.count; k++)
        if (cells.items[k].value > largest.value)
            largest = cells.items[k];
    return largest;
}

static int main_good(const Cleaner *cleaner, int activity) {
    return largest_of(paid_by(cleaner, cells_of_row(cleaner->sam, activity), ROLE_COMMODITY)).column;
}

static bool has_fixed_demand(Cleaner *cleaner, int commodity) {
    Cells sales = cells_of_row(cleaner->sam, commodity);
    for (int k = 0; k < sales.count; k++) {
        Role buyer = sam_role(cleaner->sam, sales.items[k].column);
        if (buyer != ROLE_GOVERNMENT && buyer != ROLE_ACTIVITY && role_family(buyer) != FAMILY_CAPITAL)
            return false;
    }
    return cells_sum(paid_by(cleaner, sales, ROLE_ACTIVITY)) < MOST_INTERMEDIATE * cells_sum(sales) &&
           !paid_to(cleaner, cells_of_column(cleaner, commodity), ROLE_WORLD).count;
}

/* The main good of its largest maker; -1 if it has no maker, or is the main good of any. */
static int good_to_join(Cleaner *cleaner, int commodity) {
    Cells makers = paid_to(cleaner, cells_of_column(cleaner, commodity), ROLE_ACTIVITY);
    for (int k = 0; k < makers.count; k++)
        if (main_good(cleaner, makers.items[k].row) == commodity)
            return -1;
    int maker = largest_of(makers).row;
    return maker < 0 ? -1 : main_good(cleaner, maker);
}

static void join(Cleaner *cleaner, int from, int to) {
    warning("%s joins %s: it is a by-product with no trade and a fixed demand, so nothing would settle its price",
            sam_name(cleaner->sam, from), sam_name(cleaner->sam, to));
    Cells sales = cells_of_row(cleaner->sam, from), costs = cells_of_column(cleaner, from);
    for (int k = 0; k < sales.count; k++) {
        take_out(cleaner, sales.items[k]);
        change(cleaner, to, sales.items[k].column, sales.items[k].value);
    }
    for (int k = 0; k < costs.count; k++) {
        take_out(cleaner, costs.items[k]);
        change(cleaner, costs.items[k].row, to, costs.items[k].value);
    }
    settle(cleaner);
}

void merge_rigid_by_products(Cleaner *cleaner) {
    for (int i = 0; i < cleaner->sam->accounts.count; i++) {
        if (sam_role(cleaner->sam, i) != ROLE_COMMODITY || !has_fixed_demand(cleaner, i))
            continue;
        int other = good_to_join(cleaner, i);
        if (other >= 0)
            join(cleaner, i, other);
    }
}
