/* Sums the cells into GDP from three sides and the parts of final demand. */
#include "sam/macro.h"

const char *const macro_names[MACRO_ITEMS] = {"GDP by income", "GDP by production", "GDP",     "consumption",
                                              "government",    "investment",        "exports", "imports"};

static bool produces(Role role) {
    return role == ROLE_ACTIVITY || role == ROLE_COMMODITY || role == ROLE_SECTOR || role_is_margin(role);
}

static MacroItem final_use(Role buyer) {
    if (buyer == ROLE_WORLD || buyer == ROLE_GOVERNMENT)
        return buyer == ROLE_WORLD ? MACRO_EXPORTS : MACRO_GOVERNMENT;
    return role_family(buyer) == FAMILY_CAPITAL ? MACRO_INVESTMENT : MACRO_CONSUMPTION;
}

Macro sam_macro(const Sam *sam) {
    Macro macro = {.known = true};
    double *values = macro.values;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        macro.known &= receiver != ROLE_NONE && payer != ROLE_NONE && receiver != ROLE_PASS_THROUGH;
        bool intermediate = produces(receiver) || receiver == ROLE_WORLD;
        if (produces(receiver) && !produces(payer))
            values[final_use(payer)] += cell.value;
        if (produces(payer) && receiver == ROLE_WORLD)
            values[MACRO_IMPORTS] += cell.value;
        if (produces(payer) && !intermediate)
            values[MACRO_GDP_INCOME] += cell.value;
        /* Output less intermediate use, plus taxes on products. */
        if (receiver == ROLE_ACTIVITY || receiver == ROLE_SECTOR || (payer == ROLE_COMMODITY && !intermediate))
            values[MACRO_GDP_PRODUCTION] += cell.value;
        if ((payer == ROLE_ACTIVITY || payer == ROLE_SECTOR) && intermediate)
            values[MACRO_GDP_PRODUCTION] -= cell.value;
    }
    values[MACRO_GDP_SPENDING] = values[MACRO_CONSUMPTION] + values[MACRO_GOVERNMENT] + values[MACRO_INVESTMENT] +
                                 values[MACRO_EXPORTS] - values[MACRO_IMPORTS];
    return macro;
}
