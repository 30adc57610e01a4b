/* Steps on exports, imports and their taxes. */
#include "sam/clean/trade.h"

#include <math.h>

#include "sam/clean/goods.h"
#include "sam/clean/markets.h"

enum { MOST_NAMED = 6 };

/* Whether the home market is worth something only because of this tax, which then has no base there. */
static bool falls_on_exports(const Good *good, double tax) {
    if (!good->is_used_at_home)
        return good->exports != 0;
    return good->home_use > 0 && good->home_use <= tax && tax < good->exports && good->output != 0;
}

static bool falls_on_home_sales(const Good *good, Role role, double tax) {
    if (!good->is_used_at_home && good->exports != 0)
        return false;
    if (role == ROLE_EXPORT_TAX)
        return good->exports == 0 || tax >= good->exports || good->output == 0;
    return role == ROLE_IMPORT_TAX && good->imports == 0;
}

/* A sales tax that home sales cannot bear is an export tax. An export tax that takes the whole value of exports or
 * falls on re-exports alone, or a tariff with no imports, is a sales tax. */
void reassign_trade_taxes(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const Good *goods = goods_of(cleaner->arena, sam);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.column) != ROLE_COMMODITY)
            continue;
        const Good *good = &goods[cell.column];
        Role tax = sam_role(sam, cell.row);
        bool on_sales = role_is_sales_tax(tax) || tax == ROLE_TAX || tax == ROLE_GOVERNMENT;
        if (on_sales ? falls_on_exports(good, cell.value) : falls_on_home_sales(good, tax, cell.value)) {
            withdraw_tax(cleaner, cell);
            levy_tax(cleaner, on_sales ? ROLE_EXPORT_TAX : ROLE_SALES_TAX, cell.column, cell.value);
        }
    }
}

/* Negative exports are imports, and negative imports exports. */
void net_negative_trade(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (cell.value < 0 && ((receiver == ROLE_WORLD && payer == ROLE_COMMODITY) ||
                               (receiver == ROLE_COMMODITY && payer == ROLE_WORLD)))
            net_into_mirror(cleaner, cell);
    }
}

/* Takes an amount off a good's exports and imports. Where two world accounts bought and sold it, the buyer now pays
 * the seller. */
static void net_trade(Cleaner *cleaner, int commodity, double amount) {
    Cells exports = paid_by(cleaner, cells_of_row(cleaner->sam, commodity), ROLE_WORLD);
    Cells imports = paid_to(cleaner, cells_of_column(cleaner, commodity), ROLE_WORLD);
    for (int e = 0; e < exports.count; e++) {
        int buyer = exports.items[e].column;
        double bought = amount * (exports.items[e].value / cells_sum(exports));
        take_out(cleaner, (Cell){commodity, buyer, bought});
        for (int m = 0; m < imports.count; m++) {
            int seller = imports.items[m].row;
            double sold = bought * (imports.items[m].value / cells_sum(imports));
            change(cleaner, seller, commodity, -sold);
            if (seller != buyer)
                change(cleaner, seller, buyer, sold);
        }
    }
}

/* Returns the names of the goods that had re-exports and have output. One whose imports fall short is left. */
static Texts net_re_exports(Cleaner *cleaner, bool pro_rata) {
    mend_re_exported_markets(cleaner, pro_rata);
    const Sam *sam = cleaner->sam;
    const Good *goods = goods_of(cleaner->arena, sam);
    Texts names = {0};
    for (int c = 0; c < sam->accounts.count; c++) {
        const Good *good = &goods[c];
        double amount = good->exports - without_re_exports(good, pro_rata).exports;
        if (amount <= 0 || good->imports <= 0 || amount > good->imports + CANCELLED * good->size)
            continue;
        net_trade(cleaner, c, fmin(amount, good->imports));
        if (good->output > 0)
            PUSH(cleaner->arena, names, sam_name(sam, c));
    }
    return names;
}

void remove_re_exports_pro_rata(Cleaner *cleaner) {
    net_re_exports(cleaner, true);
}

void remove_re_exports(Cleaner *cleaner) {
    Texts names = net_re_exports(cleaner, false);
    if (names.count)
        warning(CODE("wholly-exported") "all the output of %s is now exported, at a fixed world price, so a small "
                                        "shock can move it without "
                                        "limit" ADVICE "; add " REMEDY("pro-rata-exports") " to keep some home sales",
                text_list(cleaner->arena, names.items, names.count, MOST_NAMED));
}
