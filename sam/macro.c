/* Sums the cells into GDP from three sides and the parts of final demand. */
#include "sam/macro.h"

#include <string.h>

#include "sam/clean/relays.h"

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

/* Some SAMs have final buyers pay the tax on their purchases themselves. */
static bool is_final_buyers_tax(Role receiver, Role payer) {
    Family buyer = role_family(payer);
    return is_tax_on_products(receiver) &&
           (buyer == FAMILY_INSTITUTIONS || buyer == FAMILY_CAPITAL || buyer == FAMILY_WORLD);
}

const bool *employers_of(Arena *arena, const Sam *sam) {
    bool *hires = NEW(arena, bool, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) != ROLE_LABOUR || cell.value < 0)
            continue;
        Role payer = sam_role(sam, cell.column);
        hires[cell.column] = role_family(payer) == FAMILY_INSTITUTIONS || role_is_saving(payer);
    }
    return hires;
}

/* What a tax account pays a producer is a subsidy, which counts as a negative tax. So is what government pays an
 * activity that sells commodities. What a factor pays an activity is a negative income. Cleaning reads them in the same
 * way. */
static bool is_negative_cost(Role receiver, Role payer, bool sells_commodities) {
    if (receiver == ROLE_ACTIVITY && (role_is_factor(payer) || (payer == ROLE_GOVERNMENT && sells_commodities)))
        return true;
    return role_is_producer(receiver) && role_is_tax(payer);
}

static void add_cell(Macro *macro, Role receiver, Role payer, double amount, bool sells_commodities, bool is_employer) {
    if (makes(receiver))
        macro->parts[PART_OUTPUT] += amount;
    if (role_is_producer(payer)) {
        add_cost(macro, receiver, payer, amount);
    } else if (is_negative_cost(receiver, payer, sells_commodities)) {
        macro->parts[PART_OUTPUT] -= makes(receiver) ? amount : 0;
        add_income(macro, payer, receiver, -amount);
    } else if (role_is_producer(receiver)) {
        macro->values[final_use(payer)] += amount;
    } else if (is_final_buyers_tax(receiver, payer) || (is_employer && role_is_factor(receiver) && amount > 0)) {
        macro->values[final_use(payer)] += amount;
        add_income(macro, receiver, payer, amount);
        macro->taxes_paid_by_government += payer == ROLE_GOVERNMENT && role_is_tax(receiver) ? amount : 0;
    }
}

/* What a government pays to a tax account that pays producers funds those subsidies, and buys nothing. */
static const bool *subsidisers(Arena *arena, const Sam *sam) {
    bool *subsidises = NEW(arena, bool, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (role_is_producer(sam_role(sam, cell.row)) && role_is_tax(sam_role(sam, cell.column)))
            subsidises[cell.column] = true;
    }
    return subsidises;
}

static bool funds_subsidies(const Sam *sam, const bool *subsidises, Cell cell) {
    return sam_role(sam, cell.column) == ROLE_GOVERNMENT && subsidises[cell.row];
}

Cells final_buyers_taxes(Arena *arena, const Sam *sam) {
    const bool *subsidises = subsidisers(arena, sam);
    Cells taxes = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row);
        if (is_final_buyers_tax(receiver, sam_role(sam, cell.column)) && !funds_subsidies(sam, subsidises, cell))
            PUSH(arena, taxes, cell);
    }
    return taxes;
}

/* Whether the names start with the same word, as vat_food and vat_fuel do. */
static bool start_alike(const char *a, const char *b) {
    static const char separators[] = " ._-/0123456789";
    size_t length = strcspn(a, separators);
    return length && length == strcspn(b, separators) && strncmp(a, b, length) == 0;
}

const bool *unnamed_sales_taxes(Arena *arena, const Sam *sam) {
    bool *found = NEW(arena, bool, sam->accounts.count);
    if (sam_first_with_role(sam, ROLE_TAX) < 0 || sam_first_with_role(sam, ROLE_DIRECT_TAX) < 0)
        return found;
    Texts on_investment = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role tax = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if ((tax == ROLE_TAX || role_is_sales_tax(tax)) && (payer == ROLE_SAVINGS || payer == ROLE_INVESTMENT)) {
            found[cell.row] = tax == ROLE_TAX;
            PUSH(arena, on_investment, sam_name(sam, cell.row));
        }
    }
    for (int i = 0; i < sam->accounts.count; i++) {
        int alike = 0;
        for (int k = 0; sam_role(sam, i) == ROLE_TAX && k < on_investment.count; k++)
            alike += start_alike(sam_name(sam, i), on_investment.items[k]);
        found[i] = found[i] || alike > 1;
    }
    return found;
}

static bool has_roles(Arena *arena, const Sam *sam) {
    const Totals *totals = NULL;
    for (int i = 0; i < sam->accounts.count; i++) {
        if (sam_role(sam, i) != ROLE_NONE)
            continue;
        totals = totals ? totals : sam_totals(arena, sam);
        if (totals[i].flows > 0 && !totals[i].is_placeholder)
            return false;
    }
    return true;
}

Macro sam_macro(const Sam *sam) {
    Arena *scratch = arena_new(sam->arena);
    Macro macro = {.known = has_roles(scratch, sam)};
    const Sam *direct = sam_without_relays(scratch, sam);
    const bool *subsidises = subsidisers(scratch, direct);
    const bool *is_sales_tax = unnamed_sales_taxes(scratch, direct);
    const bool *is_employer = employers_of(scratch, direct);
    bool *sells_commodities = NEW(scratch, bool, direct->accounts.count);
    for (int k = 0; k < direct->cells.count; k++)
        if (role_family(sam_role(direct, direct->cells.items[k].column)) == FAMILY_COMMODITIES)
            sells_commodities[direct->cells.items[k].row] = true;
    for (int k = 0; k < direct->cells.count; k++) {
        Cell cell = direct->cells.items[k];
        Role receiver = is_sales_tax[cell.row] ? ROLE_SALES_TAX : sam_role(direct, cell.row);
        if (!funds_subsidies(direct, subsidises, cell))
            add_cell(&macro, receiver, sam_role(direct, cell.column), cell.value, sells_commodities[cell.row],
                     is_employer[cell.column]);
    }
    arena_free(scratch);
    double *values = macro.values;
    const double *parts = macro.parts;
    values[MACRO_GDP_INCOME] =
        parts[PART_LABOUR] + parts[PART_OTHER_INCOME] + parts[PART_PRODUCTION_TAXES] + parts[PART_PRODUCT_TAXES];
    values[MACRO_GDP_PRODUCTION] = parts[PART_OUTPUT] - parts[PART_INTERMEDIATE] + parts[PART_PRODUCT_TAXES];
    values[MACRO_GDP_SPENDING] = values[MACRO_CONSUMPTION] + values[MACRO_GOVERNMENT] + values[MACRO_INVESTMENT] +
                                 values[MACRO_EXPORTS] - values[MACRO_IMPORTS];
    return macro;
}
