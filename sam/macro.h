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

typedef struct {
    bool known; /* every account with a cell has a role, and none is a pass-through */
    double values[MACRO_ITEMS];
} Macro;

Macro sam_macro(const Sam *sam);

#endif
