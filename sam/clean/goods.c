/* Sums each commodity's supply and sales, and finds its re-exports. */
#include "sam/clean/goods.h"

#include <math.h>

/* The models take home sales within this share of output for none. */
static const double NO_HOME_SALES = 1e-10;
enum { BISECTIONS = 100 };

static void add_cost(Good *good, Role receiver, double value) {
    good->has_margins = good->has_margins || role_is_margin(receiver);
    if (receiver == ROLE_ACTIVITY)
        good->output += value;
    else if (receiver == ROLE_WORLD)
        good->imports += value;
    else if (receiver == ROLE_IMPORT_TAX)
        good->tariff += value;
    else if (receiver == ROLE_EXPORT_TAX)
        good->export_tax += value;
    else if (receiver == ROLE_MARGIN)
        good->margin += value;
    else if (receiver == ROLE_MARGIN_DOMESTIC)
        good->domestic_margin += value;
    else if (receiver == ROLE_MARGIN_IMPORT)
        good->import_margin += value;
    else if (receiver == ROLE_MARGIN_EXPORT)
        good->export_margin += value;
    else if (role_is_tax(receiver) || receiver == ROLE_GOVERNMENT)
        good->has_other_taxes = true;
    good->size += fabs(value);
}

static void add_sale(Good *good, Role buyer, double value) {
    good->size += fabs(value);
    if (buyer == ROLE_WORLD) {
        good->exports += value;
        return;
    }
    good->home_use += value;
    good->is_used_at_home = true;
    good->has_negative_use = good->has_negative_use || value < 0;
}

Good *goods_of(Arena *arena, const Sam *sam) {
    Good *goods = NEW(arena, Good, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (payer == ROLE_COMMODITY)
            add_cost(&goods[cell.column], receiver, cell.value);
        if (receiver == ROLE_COMMODITY)
            add_sale(&goods[cell.row], payer, cell.value);
    }
    return goods;
}

bool is_only_exported(const Sam *sam, int commodity) {
    bool exported = false;
    for (int buyer = 0; buyer < sam->accounts.count; buyer++)
        if (sam_cell(sam, commodity, buyer) != 0) {
            if (sam_role(sam, buyer) != ROLE_WORLD)
                return false;
            exported = true;
        }
    return exported;
}

double net_exports(const Good *good) {
    double untaxed = good->exports - good->export_tax;
    double all_sales = fmax(good->output, untaxed) + good->imports + good->tariff;
    double margin_share = all_sales > 0 ? untaxed / all_sales : 0;
    return untaxed - good->export_margin - margin_share * good->margin;
}

bool is_re_exported(const Good *good) {
    return good->exports > 0 && net_exports(good) - good->output > NO_HOME_SALES * good->output;
}

static Good with_less_trade(Good good, double amount) {
    good.exports -= amount;
    good.imports -= amount;
    return good;
}

Good without_re_exports(const Good *good, bool pro_rata) {
    if (!is_re_exported(good))
        return *good;
    double own_exports = good->output;
    if (pro_rata && good->imports > 0)
        own_exports = fmin(good->output, net_exports(good) * (good->output / (good->output + good->imports)));
    double low = 0, high = good->exports - good->export_tax - good->export_margin - own_exports;
    if (good->margin < 0)
        high = good->exports - good->export_tax;
    /* The exports' share of an untyped margin changes with the amount, which is therefore found by bisection. */
    for (int i = 0; good->margin != 0 && own_exports > 0 && i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        Good trial = with_less_trade(*good, middle);
        if (net_exports(&trial) > own_exports)
            low = middle;
        else
            high = middle;
    }
    return with_less_trade(*good, high);
}
