/* National-accounts aggregates, read from the cells by the accounts' roles. */
#ifndef SAM_MACRO_H
#define SAM_MACRO_H

#include "sam/sam.h"

typedef enum {
    MACRO_GDP_INCOME,
    MACRO_GDP_PRODUCTION,
    MACRO_GDP_SPENDING,
    MACRO_CONSUMPTION,
    MACRO_GOVERNMENT,
    MACRO_INVESTMENT,
    MACRO_EXPORTS,
    MACRO_IMPORTS,
    MACRO_ITEMS
} MacroItem;
extern const char *const macro_names[MACRO_ITEMS];

/* Output less intermediate use plus taxes on products is GDP, and so is the sum of the last four. Taxes are net of the
 * subsidies that tax accounts pay. */
typedef enum {
    PART_OUTPUT,
    PART_INTERMEDIATE,
    PART_PRODUCT_TAXES,
    PART_PRODUCTION_TAXES,
    PART_LABOUR,
    PART_OTHER_INCOME,
    MACRO_PARTS
} MacroPart;

typedef struct {
    bool known; /* every account with a cell has a role */
    double values[MACRO_ITEMS];
    double parts[MACRO_PARTS];
    double taxes_paid_by_government; /* on its own purchases, where it pays them itself */
} Macro;

/* Payments through a pass-through account count as made straight to those that it pays. */
Macro sam_macro(const Sam *sam);
/* By account, whether it has the role `tax` and yet is plainly a tax on purchases: investors pay it, or several named
 * like it, and incomes are taxed through another account. It counts as a sales tax. */
const bool *unnamed_sales_taxes(Arena *arena, const Sam *sam);
/* By account, whether it is an institution or a capital account that hires labour. Its payments to any factor are then
 * costs of a service that it makes for itself; another's are transfers, such as interest. */
const bool *employers_of(Arena *arena, const Sam *sam);
/* The taxes on products that final buyers pay themselves, which are part of GDP. */
Cells final_buyers_taxes(Arena *arena, const Sam *sam);
/* Whether the role is of a tax that falls on goods, whoever pays it. */
bool is_tax_on_products(Role role);

#endif
