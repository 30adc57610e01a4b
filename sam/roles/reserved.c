/* Looks up the account names that STAGE reserves. */
#include "sam/roles/reserved.h"

#include "base/label.h"

static const struct {
    const char *name;
    Role role;
} reserved[] = {{"imptax", ROLE_IMPORT_TAX}, {"exptax", ROLE_EXPORT_TAX},     {"saltax", ROLE_SALES_TAX},
                {"ectax", ROLE_EXCISE_TAX},  {"indtax", ROLE_PRODUCTION_TAX}, {"facttax", ROLE_FACTOR_INCOME_TAX},
                {"dirtax", ROLE_DIRECT_TAX}, {"wattax", ROLE_WATER_TAX},      {"govt", ROLE_GOVERNMENT},
                {"gos", ROLE_CAPITAL},       {"kap", ROLE_SAVINGS},           {"dstoc", ROLE_STOCKS},
                {"row", ROLE_WORLD}};

Role reserved_role(const char *name) {
    LabelRoom room;
    const char *folded = label_fold_in(&room, name);
    for (int i = 0; i < COUNT_OF(reserved); i++)
        if (text_equal(folded, reserved[i].name))
            return reserved[i].role;
    return ROLE_NONE;
}
