/* Has the buyer pay the tax in the price of the goods, and the goods pay the tax account. */
#include "sam/clean/buyers_taxes.h"

#include <ctype.h>
#include <string.h>

enum { MOST_NAMED = 4 };

static bool is_good(Role role) {
    return role == ROLE_COMMODITY || role == ROLE_SECTOR;
}

static bool is_buyers_tax(const Sam *sam, Cell cell) {
    Role tax = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
    return (tax == ROLE_SALES_TAX || tax == ROLE_VAT || tax == ROLE_EXCISE_TAX) && !is_good(payer) &&
           !role_is_tax(payer);
}

/* The length of the whole words with which a tax's name ends as a good's does, as tax-food and cfood do. */
static size_t shared_ending(const char *tax, const char *good) {
    size_t tax_length = strlen(tax), good_length = strlen(good), words = 0;
    for (size_t length = 1; length < tax_length && length <= good_length; length++) {
        if (tolower((unsigned char)tax[tax_length - length]) != tolower((unsigned char)good[good_length - length]))
            break;
        if (strchr(" .-_/", tax[tax_length - length - 1]))
            words = length;
    }
    return words;
}

/* The buyer's purchases of the goods that the tax is named after, or else all its purchases. */
static Cells taxed_purchases(Cleaner *cleaner, Cell tax) {
    const Sam *sam = cleaner->sam;
    Cells spending = cells_of_column(cleaner, tax.column), taxed = {0};
    size_t longest = 0;
    for (int k = 0; k < spending.count; k++) {
        Cell purchase = spending.items[k];
        if (!is_good(sam_role(sam, purchase.row)) || purchase.value <= 0)
            continue;
        size_t shared = shared_ending(sam_name(sam, tax.row), sam_name(sam, purchase.row));
        if (shared > longest) {
            longest = shared;
            taxed.count = 0;
        }
        if (shared == longest)
            PUSH(cleaner->arena, taxed, purchase);
    }
    return taxed;
}

void move_buyers_taxes_to_goods(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell tax = sam->cells.items[k];
        Cells purchases = is_buyers_tax(sam, tax) ? taxed_purchases(cleaner, tax) : (Cells){0};
        double base = cells_sum(purchases);
        if (!purchases.count || base + tax.value <= 0)
            continue;
        take_out(cleaner, tax);
        for (int j = 0; j < purchases.count; j++) {
            double part = tax.value * purchases.items[j].value / base;
            change(cleaner, purchases.items[j].row, tax.column, part);
            change(cleaner, tax.row, purchases.items[j].row, part);
        }
    }
}

void warn_of_buyers_taxes(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    Texts taxes = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        const char *name = sam_name(sam, cell.row);
        if (is_buyers_tax(sam, cell) && sam_role(sam, cell.column) == ROLE_HOUSEHOLD &&
            text_position(taxes.items, taxes.count, name) < 0 && taxed_purchases(cleaner, cell).count)
            PUSH(cleaner->arena, taxes, name);
    }
    if (taxes.count)
        warning("households pay %s themselves, so the model takes that as a tax on their income, which a change in "
                "sales tax does not reach; to put it on the goods that they buy, add --buyers-taxes",
                text_list(cleaner->arena, taxes.items, taxes.count, MOST_NAMED));
}
