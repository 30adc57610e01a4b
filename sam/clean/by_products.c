/* Merges a by-product into its largest maker's main good if neither side of its market answers to its price: it is made
 * in fixed shares with other goods, is not traded, and is bought in fixed amounts. */
#include "sam/clean/by_products.h"

/* The share of a good's sales, at most, that may go to activities, whose purchases answer a little through their costs.
 */
static const double MOST_INTERMEDIATE = 0.1;
/* Activities may buy more of a good that is so small a share of each buyer's costs, and of each maker's output, that
 * even doubling its price would hardly move either. */
static const double TRACE_OF_COSTS = 0.005, TRACE_OF_OUTPUT = 0.001;
/* A negative purchase below this share of a good's sales was left by the publisher's balancing. */
static const double DUST_OF_SALES = 1e-4;

static int main_good(const Sam *sam, int activity) {
    Cells sales = cells_of_row(sam, activity);
    Cell largest = {.column = -1};
    for (int k = 0; k < sales.count; k++)
        if (sam_role(sam, sales.items[k].column) == ROLE_COMMODITY && sales.items[k].value > largest.value)
            largest = sales.items[k];
    return largest.column;
}

/* The main good of its largest maker among those that mainly make another; -1 if there is none. */
static int host_of(const Sam *sam, int commodity) {
    Cell largest = {.row = -1};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.column == commodity && sam_role(sam, cell.row) == ROLE_ACTIVITY && cell.value > largest.value &&
            main_good(sam, cell.row) != commodity)
            largest = cell;
    }
    return largest.row < 0 ? -1 : main_good(sam, largest.row);
}

const char *merging_advice(Arena *arena, const Sam *sam, int commodity) {
    int host = host_of(sam, commodity);
    if (host < 0)
        return "merge it with a like good by " SETTING_WITH("map", "FILE") ", in sam-run or sam-aggregate";
    return text_format(arena,
                       "merge it with %s by " SETTING_WITH(
                           "map", "FILE") ", in sam-run or sam-aggregate; the file puts both in one group",
                       sam_name(sam, host));
}

/* Whether each activity on the other side of these cells has no more than a trace of the good among its flows. */
static bool is_a_trace_for_all(const Sam *sam, Cells cells, const Totals *totals, double most) {
    for (int k = 0; k < cells.count; k++) {
        Cell cell = cells.items[k];
        int activity = sam_role(sam, cell.row) == ROLE_ACTIVITY ? cell.row : cell.column;
        if (cell.value > most * totals[activity].flows)
            return false;
    }
    return true;
}

static bool has_fixed_demand(Cleaner *cleaner, int commodity) {
    const Sam *sam = cleaner->sam;
    Cells sales = cells_of_row(cleaner->sam, commodity);
    for (int k = 0; k < sales.count; k++) {
        Role buyer = sam_role(sam, sales.items[k].column);
        bool is_fixed = buyer == ROLE_GOVERNMENT || buyer == ROLE_ACTIVITY || role_family(buyer) == FAMILY_CAPITAL;
        bool is_dust = sales.items[k].value < 0 && -sales.items[k].value < DUST_OF_SALES * cells_sum(sales);
        if (!is_fixed && !is_dust)
            return false;
    }
    Cells supply = cells_of_column(cleaner, commodity), inputs = paid_by(cleaner, sales, ROLE_ACTIVITY);
    if (paid_to(cleaner, supply, ROLE_WORLD).count)
        return false;
    if (cells_sum(inputs) < MOST_INTERMEDIATE * cells_sum(sales))
        return true;
    const Totals *totals = sam_totals(sam->arena, sam);
    return is_a_trace_for_all(sam, inputs, totals, TRACE_OF_COSTS) &&
           is_a_trace_for_all(sam, paid_to(cleaner, supply, ROLE_ACTIVITY), totals, TRACE_OF_OUTPUT);
}

static bool is_a_main_good(Cleaner *cleaner, int commodity) {
    Cells makers = paid_to(cleaner, cells_of_column(cleaner, commodity), ROLE_ACTIVITY);
    for (int k = 0; k < makers.count; k++)
        if (main_good(cleaner->sam, makers.items[k].row) == commodity)
            return true;
    return false;
}

static void join(Cleaner *cleaner, int from, int to) {
    warning(CODE("by-product-merged") "%s joins %s: it is a by-product with no trade and a fixed demand, so nothing "
                                      "would settle its price",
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
        int other = is_a_main_good(cleaner, i) ? -1 : host_of(cleaner->sam, i);
        if (other >= 0)
            join(cleaner, i, other);
    }
}
