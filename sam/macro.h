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
    bool known; /* every account with a cell has a role, and none is a pass-through */
    double values[MACRO_ITEMS];
    double parts[MACRO_PARTS];
} Macro;

Macro sam_macro(const Sam *sam);
/* Whether the role is of a tax that falls on goods, whoever pays it. */
bool is_tax_on_products(Role role);

#endif
