/* Has the buyer pay the tax in the price of the goods, and the goods pay the tax account. */
#include "sam/clean/buyers_taxes.h"

#include "sam/clean/tax_names.h"
#include "sam/macro.h"

static bool is_on_sales(Role tax) {
    return role_is_sales_tax(tax) || tax == ROLE_EXCISE_TAX;
}

const bool *taxes_on_final_buyers(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    bool *found = NEW(cleaner->arena, bool, sam->accounts.count);
    Cells taxes = final_buyers_taxes(cleaner->arena, sam);
    for (int k = 0; k < taxes.count; k++)
        if (is_on_sales(sam_role(sam, taxes.items[k].row)) && sam_role(sam, taxes.items[k].column) != ROLE_WORLD)
            found[taxes.items[k].row] = true;
    return found;
}

/* Where no final buyer pays such a tax, what an activity pays is taken for a tax on its sales, unless the user asks. */
static Cells buyers_taxes(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    Cells taxes = final_buyers_taxes(cleaner->arena, sam);
    bool producers_too = cleaner->is_asked_for;
    for (int k = 0; k < taxes.count; k++)
        producers_too = producers_too || is_on_sales(sam_role(sam, taxes.items[k].row));
    for (int k = 0; producers_too && k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role payer = sam_role(sam, cell.column);
        if (is_on_sales(sam_role(sam, cell.row)) && (payer == ROLE_ACTIVITY || role_is_margin(payer)))
            PUSH(cleaner->arena, taxes, cell);
    }
    return taxes;
}

/* By account, the good that a tax is named after, or -1. */
static const int *goods_taxed(Cleaner *cleaner, Cells payments) {
    Arena *arena = cleaner->arena;
    const Sam *sam = cleaner->sam;
    bool *is_paid = NEW(arena, bool, sam->accounts.count);
    for (int k = 0; k < payments.count; k++)
        is_paid[payments.items[k].row] = true;
    Ints taxes = {0}, goods = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (is_paid[i])
            PUSH(arena, taxes, i);
        if (role_is_good(sam_role(sam, i)))
            PUSH(arena, goods, i);
    }
    const int *taxed = goods_of_taxes(arena, sam, taxes, goods);
    Texts listed = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (taxed[i] >= 0)
            PUSH(arena, listed, text_format(arena, "%s falls on %s", sam_name(sam, i), sam_name(sam, taxed[i])));
    if (listed.count)
        note(CODE("taxes-paired") "buyers-taxes: %s", text_list(arena, listed.items, listed.count, listed.count));
    return taxed;
}

static Cells purchases_of(Cleaner *cleaner, int buyer, int good) {
    Cells spending = cells_of_column(cleaner, buyer), purchases = {0};
    for (int k = 0; k < spending.count; k++) {
        Cell cell = spending.items[k];
        if (role_is_good(sam_role(cleaner->sam, cell.row)) && (good < 0 ? cell.value > 0 : cell.row == good))
            PUSH(cleaner->arena, purchases, cell);
    }
    return purchases;
}

/* The imported part of each purchase. */
static Cells imports_in(Cleaner *cleaner, Cells purchases) {
    Cells imported = {0};
    for (int k = 0; k < purchases.count; k++) {
        Cell cell = purchases.items[k];
        Cells supply = cells_of_column(cleaner, cell.row);
        double imports = cells_sum(paid_to(cleaner, supply, ROLE_WORLD));
        if (imports > 0 && !sums_to_no_value(supply))
            PUSH(cleaner->arena, imported, (Cell){cell.row, cell.column, cell.value * (imports / cells_sum(supply))});
    }
    return imported;
}

static Cells purchases_of_final_buyers(Cleaner *cleaner) {
    Cells all = {0};
    for (int buyer = 0; buyer < cleaner->sam->accounts.count; buyer++) {
        Family family = role_family(sam_role(cleaner->sam, buyer));
        Cells own =
            family == FAMILY_INSTITUTIONS || family == FAMILY_CAPITAL ? purchases_of(cleaner, buyer, -1) : (Cells){0};
        for (int k = 0; k < own.count; k++)
            PUSH(cleaner->arena, all, own.items[k]);
    }
    return all;
}

/* A subsidy must leave something to pay. A sale from stocks is a negative purchase, with a negative tax. */
static bool can_bear(Cells purchases, Cell tax) {
    return purchases.count && tax.value / cells_sum(purchases) > -1;
}

/* What the tax falls on: the buyer's purchases of the good named, else all of them, else those of all final buyers. */
static Cells base_of(Cleaner *cleaner, Cell tax, int good) {
    Cells purchases = purchases_of(cleaner, tax.column, good);
    if (!can_bear(purchases, tax))
        purchases = purchases_of(cleaner, tax.column, -1);
    Role payer = sam_role(cleaner->sam, tax.column);
    if (!purchases.count && !role_is_producer(payer) && payer != ROLE_WORLD)
        purchases = purchases_of_final_buyers(cleaner);
    Cells imported = sam_role(cleaner->sam, tax.row) == ROLE_IMPORT_TAX ? imports_in(cleaner, purchases) : (Cells){0};
    return imported.count ? imported : purchases;
}

/* Whatever the world pays on its purchases is a tax on exports, and no one else's is. */
static void move_to_goods(Cleaner *cleaner, Cell tax, int good) {
    Cells purchases = base_of(cleaner, tax, good);
    double base = cells_sum(purchases);
    if (!can_bear(purchases, tax))
        return;
    bool on_exports = sam_role(cleaner->sam, tax.column) == ROLE_WORLD;
    bool keeps_account = on_exports == (sam_role(cleaner->sam, tax.row) == ROLE_EXPORT_TAX);
    if (keeps_account)
        take_out(cleaner, tax);
    else
        withdraw_tax(cleaner, tax);
    for (int k = 0; k < purchases.count; k++) {
        double part = tax.value * purchases.items[k].value / base;
        change(cleaner, purchases.items[k].row, tax.column, part);
        if (keeps_account)
            change(cleaner, tax.row, purchases.items[k].row, part);
        else
            levy_tax(cleaner, on_exports ? ROLE_EXPORT_TAX : ROLE_SALES_TAX, purchases.items[k].row, part);
    }
}

void move_buyers_taxes_to_goods(Cleaner *cleaner) {
    Cells taxes = buyers_taxes(cleaner);
    if (!taxes.count)
        return;
    const int *goods = goods_taxed(cleaner, taxes);
    bool are_kept = model_keeps(cleaner, KEEP_BUYERS_TAXES) && !cleaner->is_asked_for;
    for (int k = 0; k < taxes.count; k++) {
        Cell tax = taxes.items[k];
        if (are_kept)
            cleaner->sam->accounts.items[tax.row].subject = goods[tax.row];
        else
            move_to_goods(cleaner, tax, goods[tax.row]);
    }
}
