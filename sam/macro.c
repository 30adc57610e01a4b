/* Sums the cells into GDP from three sides and the parts of final demand. */
#include "sam/macro.h"

const char *const macro_names[MACRO_ITEMS] = {"GDP by income", "GDP by production", "GDP",     "consumption",
                                              "government",    "investment",        "exports", "imports"};

static MacroItem final_use(Role buyer) {
    if (buyer == ROLE_WORLD || buyer == ROLE_GOVERNMENT)
        return buyer == ROLE_WORLD ? MACRO_EXPORTS : MACRO_GOVERNMENT;
    return role_family(buyer) == FAMILY_CAPITAL ? MACRO_INVESTMENT : MACRO_CONSUMPTION;
}

bool is_tax_on_products(Role role) {
    return role >= ROLE_IMPORT_TAX && role <= ROLE_EXCISE_TAX;
}

static bool makes(Role role) {
    return role == ROLE_ACTIVITY || role == ROLE_SECTOR;
}

static MacroPart income_part(Role receiver, Role payer) {
    if (receiver == ROLE_LABOUR)
        return PART_LABOUR;
    if (!role_is_tax(receiver) && receiver != ROLE_GOVERNMENT)
        return PART_OTHER_INCOME;
    bool on_products = !makes(payer) || (payer == ROLE_SECTOR && is_tax_on_products(receiver));
    return on_products ? PART_PRODUCT_TAXES : PART_PRODUCTION_TAXES;
}

/* A sector's receipts include its imports and the taxes on its product, which are not output. Income that any account
 * but an activity or sector pays is output that the SAM shows nowhere else. */
static void add_income(Macro *macro, Role receiver, Role payer, double amount) {
    MacroPart part = income_part(receiver, payer);
    macro->parts[part] += amount;
    if (makes(payer) && part == PART_PRODUCT_TAXES)
        macro->parts[PART_OUTPUT] -= amount;
    if (!makes(payer) && part != PART_PRODUCT_TAXES)
        macro->parts[PART_OUTPUT] += amount;
}

static void add_cost(Macro *macro, Role receiver, Role payer, double amount) {
    if (receiver == ROLE_WORLD)
        macro->values[MACRO_IMPORTS] += amount;
    if (!role_is_producer(receiver) && receiver != ROLE_WORLD)
        add_income(macro, receiver, payer, amount);
    else if (payer == ROLE_SECTOR && receiver == ROLE_WORLD)
        macro->parts[PART_OUTPUT] -= amount;
    else if (makes(payer))
        macro->parts[PART_INTERMEDIATE] += amount;
}

/* Some SAMs have final buyers pay the tax on their purchases themselves, or a government or household hire labour. */
static bool is_direct_purchase(Role receiver, Role payer) {
    Family buyer = role_family(payer);
    if (receiver == ROLE_LABOUR)
        return payer == ROLE_GOVERNMENT || payer == ROLE_HOUSEHOLD || payer == ROLE_NON_PROFIT;
    return is_tax_on_products(receiver) &&
           (buyer == FAMILY_INSTITUTIONS || buyer == FAMILY_CAPITAL || buyer == FAMILY_WORLD);
}

static void add_cell(Macro *macro, Role receiver, Role payer, double amount) {
    if (makes(receiver))
        macro->parts[PART_OUTPUT] += amount;
    if (role_is_producer(payer)) {
        add_cost(macro, receiver, payer, amount);
    } else if (role_is_producer(receiver) && role_is_tax(payer)) { /* a subsidy, which counts as a negative tax */
        macro->parts[PART_OUTPUT] -= makes(receiver) ? amount : 0;
        add_income(macro, payer, receiver, -amount);
    } else if (role_is_producer(receiver)) {
        macro->values[final_use(payer)] += amount;
    } else if (is_direct_purchase(receiver, payer)) {
        macro->values[final_use(payer)] += amount;
        add_income(macro, receiver, payer, amount);
    }
}

/* What a government pays to a tax account that pays producers funds those subsidies, and buys nothing. */
static void find_subsidisers(const Sam *sam, bool *by_role) {
    for (int k = 0; k < sam->cells.count; k++) {
        Role receiver = sam_role(sam, sam->cells.items[k].row), payer = sam_role(sam, sam->cells.items[k].column);
        if (role_is_producer(receiver) && role_is_tax(payer))
            by_role[payer] = true;
    }
}

Macro sam_macro(const Sam *sam) {
    Macro macro = {.known = true};
    bool subsidises[ROLE_COUNT] = {false};
    find_subsidisers(sam, subsidises);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (receiver == ROLE_NONE || payer == ROLE_NONE || receiver == ROLE_PASS_THROUGH)
            macro.known = false;
        if (payer != ROLE_GOVERNMENT || !subsidises[receiver])
            add_cell(&macro, receiver, payer, cell.value);
    }
    double *values = macro.values;
    const double *parts = macro.parts;
    values[MACRO_GDP_INCOME] =
        parts[PART_LABOUR] + parts[PART_OTHER_INCOME] + parts[PART_PRODUCTION_TAXES] + parts[PART_PRODUCT_TAXES];
    values[MACRO_GDP_PRODUCTION] = parts[PART_OUTPUT] - parts[PART_INTERMEDIATE] + parts[PART_PRODUCT_TAXES];
    values[MACRO_GDP_SPENDING] = values[MACRO_CONSUMPTION] + values[MACRO_GOVERNMENT] + values[MACRO_INVESTMENT] +
                                 values[MACRO_EXPORTS] - values[MACRO_IMPORTS];
    return macro;
}
