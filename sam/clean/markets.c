/* Mends each commodity's market. In a sound one, exports come from output, home use from a positive supply, and each
 * tax and margin has a base to fall on. */
#include "sam/clean/markets.h"

#include <math.h>

#include "sam/clean/goods.h"
#include "sam/clean/margins.h"

/* With more of the exports' value in margins, an ordinary fall in the world price leaves producers nothing. */
static const double LARGEST_EXPORT_MARGIN = 0.8;
/* A good with a larger gap is left alone, as its faults cannot be told from the gap. */
static const double LARGEST_GAP = 1e-6;
/* One repair may call for another. */
enum { MOST_REPAIRS = 6 };

static bool is_positive(const Good *good, double amount) {
    return amount > CANCELLED * good->size;
}

/* Whether home buyers pay for something, and something is left for them to buy; or neither. */
static bool has_sound_home_market(const Good *good) {
    double supply = good->output + good->imports - net_exports(good);
    if (good->is_used_at_home)
        return is_positive(good, supply) && is_positive(good, good->home_use);
    return !good->has_other_taxes && good->tariff == 0 && (good->output != 0 || good->export_tax == 0);
}

static bool tariff_lacks_base(const Good *good) {
    return good->tariff != 0 && !(good->imports > 0 && is_positive(good, good->imports + good->tariff));
}

static bool export_tax_lacks_base(const Good *good) {
    return good->export_tax != 0 &&
           !(good->exports > 0 && good->output > 0 && is_positive(good, good->exports - good->export_tax));
}

/* Of a good with no re-exports left. */
static bool bears_its_margins(const Good *good) {
    double home_sales = good->output - net_exports(good), untaxed = good->exports - good->export_tax;
    double at_home = good->margin + good->domestic_margin + good->import_margin;
    if (good->imports < -CANCELLED * good->size || !is_positive(good, good->output + good->imports))
        return false;
    if ((good->domestic_margin != 0 && !is_positive(good, home_sales)) ||
        (good->import_margin != 0 && !is_positive(good, good->imports)) ||
        (good->export_margin != 0 && !(good->exports > 0 && good->output > 0)))
        return false;
    if (!good->is_used_at_home && is_positive(good, home_sales + good->imports))
        return false;
    if (at_home < 0 && -at_home > LARGEST_EXPORT_MARGIN * fmin(home_sales > 0 ? home_sales : INFINITY,
                                                               good->imports > 0 ? good->imports : INFINITY))
        return false; /* it could make a buyer's price negative */
    return !is_positive(good, untaxed) || net_exports(good) >= (1 - LARGEST_EXPORT_MARGIN) * untaxed;
}

/* A negative purchase is a sale: by an activity, a by-product; by anyone else, as of stocks or to tourists, a part of
 * the exports, for which the world pays the seller. */
static void remove_negative_use(Cleaner *cleaner, int commodity) {
    Cells sales = cells_of_row(cleaner->sam, commodity);
    for (int k = 0; k < sales.count; k++) {
        Cell sale = sales.items[k];
        Role buyer = sam_role(cleaner->sam, sale.column);
        if (sale.value > 0 || buyer == ROLE_WORLD)
            continue;
        if (buyer == ROLE_ACTIVITY) {
            net_into_mirror(cleaner, sale);
            continue;
        }
        int world = account_for(cleaner, ROLE_WORLD);
        take_out(cleaner, sale);
        change(cleaner, commodity, world, sale.value);
        change(cleaner, sale.column, world, -sale.value);
    }
}

/* Withdraws a share of each tax on the commodity, and returns their sum. */
static double withdraw_taxes(Cleaner *cleaner, int commodity, double share) {
    Cells costs = cells_of_column(cleaner, commodity);
    double sum = 0;
    for (int k = 0; k < costs.count; k++)
        if (collects_tax(sam_role(cleaner->sam, costs.items[k].row))) {
            Cell part = costs.items[k];
            part.value *= share;
            withdraw_tax(cleaner, part);
            sum += part.value;
        }
    return sum;
}

static void turn_into_sales_tax(Cleaner *cleaner, int commodity, Role role) {
    Cells taxes = paid_to(cleaner, cells_of_column(cleaner, commodity), role);
    for (int k = 0; k < taxes.count; k++) {
        withdraw_tax(cleaner, taxes.items[k]);
        levy_tax(cleaner, ROLE_SALES_TAX, commodity, taxes.items[k].value);
    }
}

/* With nothing supplied, the buyers' payments are all tax. */
static void pay_taxes_directly(Cleaner *cleaner, int commodity) {
    Cells sales = cells_of_row(cleaner->sam, commodity);
    int government = account_for(cleaner, ROLE_GOVERNMENT);
    withdraw_taxes(cleaner, commodity, 1);
    for (int k = 0; k < sales.count; k++) {
        take_out(cleaner, sales.items[k]);
        change(cleaner, government, sales.items[k].column, sales.items[k].value);
    }
}

/* Exports take their share of all the taxes, by value: as export tax, or if nothing is made, paid by the world. */
static void share_taxes_with_exports(Cleaner *cleaner, int commodity, const Good *good) {
    double tax = withdraw_taxes(cleaner, commodity, good->exports / (good->exports + good->home_use));
    if (good->output > 0) {
        levy_tax(cleaner, ROLE_EXPORT_TAX, commodity, tax);
    } else {
        int world = account_for(cleaner, ROLE_WORLD);
        change(cleaner, commodity, world, -tax);
        change(cleaner, account_for(cleaner, ROLE_GOVERNMENT), world, tax);
    }
}

/* Makes the first repair that the market needs. */
static void mend_market(Cleaner *cleaner, int commodity, const Good *good, bool pro_rata) {
    Good netted = without_re_exports(good, pro_rata);
    bool is_sound = has_sound_home_market(good);
    if (good->has_margins && !(is_sound && bears_its_margins(&netted))) {
        remove_margins_on(cleaner, commodity);
    } else if (!is_sound && good->has_negative_use) {
        remove_negative_use(cleaner, commodity);
    } else if (!is_sound && good->output == 0 && good->imports == 0) {
        pay_taxes_directly(cleaner, commodity);
    } else if (good->is_used_at_home && tariff_lacks_base(good)) {
        turn_into_sales_tax(cleaner, commodity, ROLE_IMPORT_TAX);
    } else if (good->is_used_at_home && export_tax_lacks_base(good)) {
        turn_into_sales_tax(cleaner, commodity, ROLE_EXPORT_TAX);
    } else if (!good->is_used_at_home && good->exports == 0) { /* a subsidy pays for it, so government buys it */
        double subsidy = -withdraw_taxes(cleaner, commodity, 1);
        change(cleaner, commodity, account_for(cleaner, ROLE_GOVERNMENT), subsidy);
    } else if (!is_sound && good->exports > 0) {
        share_taxes_with_exports(cleaner, commodity, good);
    }
}

/* Whether its payments are those of a commodity, and balance; if not, other steps have to come first. */
static bool can_be_judged(Cleaner *cleaner, int commodity, const Good *good) {
    Cells costs = cells_of_column(cleaner, commodity);
    for (int k = 0; k < costs.count; k++) {
        Role receiver = sam_role(cleaner->sam, costs.items[k].row);
        bool supplies = receiver == ROLE_ACTIVITY || receiver == ROLE_WORLD;
        if (supplies ? costs.items[k].value < 0 : !collects_tax(receiver) && !role_is_margin(receiver))
            return false;
    }
    return good->exports >= 0 && fabs(good->exports + good->home_use - cells_sum(costs)) <= LARGEST_GAP * good->size;
}

/* A model that keeps re-exports takes a good that is only imported as it stands, even if home buyers sell it. */
static bool is_kept(Cleaner *cleaner, int commodity, const Good *good) {
    Cells costs = cells_of_column(cleaner, commodity);
    return model_keeps(cleaner, KEEP_RE_EXPORTS) && good->home_use != 0 && costs.count &&
           paid_to(cleaner, costs, ROLE_WORLD).count == costs.count;
}

static void mend(Cleaner *cleaner, bool only_re_exported, bool pro_rata) {
    for (int repair = 0, moved = -1; repair < MOST_REPAIRS && cleaner->cells > moved; repair++) {
        moved = cleaner->cells;
        const Good *goods = goods_of(cleaner->arena, cleaner->sam);
        for (int c = 0, count = cleaner->sam->accounts.count; c < count; c++)
            if (goods[c].size > 0 && (!only_re_exported || is_re_exported(&goods[c])) &&
                can_be_judged(cleaner, c, &goods[c]) && !is_kept(cleaner, c, &goods[c]))
                mend_market(cleaner, c, &goods[c], pro_rata);
        settle(cleaner);
    }
}

void mend_markets(Cleaner *cleaner) {
    if (cleaner->settings->needs && !model_takes(cleaner, ROLE_ACTIVITY, ROLE_COMMODITY))
        return;
    remove_margins_on_others(cleaner);
    settle(cleaner);
    mend(cleaner, false, model_keeps(cleaner, KEEP_RE_EXPORTS));
}

void mend_re_exported_markets(Cleaner *cleaner, bool pro_rata) {
    mend(cleaner, true, pro_rata);
}
