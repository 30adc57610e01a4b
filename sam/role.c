/* Names the roles and sorts them into families. */
#include "sam/role.h"

#include "base/text.h"

const char *const role_names[ROLE_COUNT] = {
    [ROLE_NONE] = "none",
    [ROLE_ACTIVITY] = "activity",
    [ROLE_COMMODITY] = "commodity",
    [ROLE_MARGIN] = "margin",
    [ROLE_MARGIN_DOMESTIC] = "margin-domestic",
    [ROLE_MARGIN_IMPORT] = "margin-import",
    [ROLE_MARGIN_EXPORT] = "margin-export",
    [ROLE_LABOUR] = "labour",
    [ROLE_CAPITAL] = "capital",
    [ROLE_LAND] = "land",
    [ROLE_WATER_RESOURCE] = "water-resource",
    [ROLE_FACTOR] = "factor",
    [ROLE_HOUSEHOLD] = "household",
    [ROLE_ENTERPRISE] = "enterprise",
    [ROLE_FINANCIAL_ENTERPRISE] = "financial-enterprise",
    [ROLE_NON_PROFIT] = "non-profit",
    [ROLE_GOVERNMENT] = "government",
    [ROLE_IMPORT_TAX] = "import-tax",
    [ROLE_EXPORT_TAX] = "export-tax",
    [ROLE_SALES_TAX] = "sales-tax",
    [ROLE_VAT] = "vat",
    [ROLE_EXCISE_TAX] = "excise-tax",
    [ROLE_PRODUCTION_TAX] = "production-tax",
    [ROLE_VALUE_ADDED_TAX] = "value-added-tax",
    [ROLE_FACTOR_USE_TAX] = "factor-use-tax",
    [ROLE_FACTOR_INCOME_TAX] = "factor-income-tax",
    [ROLE_DIRECT_TAX] = "direct-tax",
    [ROLE_WATER_TAX] = "water-tax",
    [ROLE_WATER_USE_TAX] = "water-use-tax",
    [ROLE_TAX] = "tax",
    [ROLE_PROPERTY_INCOME] = "property-income",
    [ROLE_CURRENT_TRANSFERS] = "current-transfers",
    [ROLE_CAPITAL_TRANSFERS] = "capital-transfers",
    [ROLE_DEPRECIATION] = "depreciation",
    [ROLE_INSTITUTION_SAVINGS] = "institution-savings",
    [ROLE_INVESTMENT] = "investment",
    [ROLE_NET_LENDING] = "net-lending",
    [ROLE_SAVINGS] = "savings",
    [ROLE_STOCKS] = "stocks",
    [ROLE_WORLD] = "world",
    [ROLE_PASS_THROUGH] = "pass-through",
    [ROLE_SECTOR] = "sector",
    [ROLE_IMPORTS_OF] = "imports-of",
    [ROLE_EXPORTS_OF] = "exports-of",
    [ROLE_OUTPUT_OF] = "output-of",
};

Role role_named(const char *name) {
    int position = text_position(role_names, ROLE_COUNT, name);
    return position < 0 ? ROLE_NONE : (Role)position;
}

bool role_set_has(RoleSet roles, Role role) {
    return (roles & ROLE_BIT(role)) != 0;
}

bool role_set_is_single(RoleSet roles) {
    return __builtin_popcountll(roles) == 1;
}

Role role_set_first(RoleSet roles) {
    return roles ? (Role)__builtin_ctzll(roles) : ROLE_NONE;
}

RoleSet roles_selected_by(Role role) {
    RoleSet roles = ROLE_BIT(role);
    for (Role other = ROLE_LABOUR; role == ROLE_FACTOR && role_is_factor(other); other++)
        roles |= ROLE_BIT(other);
    return role == ROLE_SALES_TAX ? roles | ROLE_BIT(ROLE_VAT) : roles;
}

bool role_is_margin(Role role) {
    return role >= ROLE_MARGIN && role <= ROLE_MARGIN_EXPORT;
}

bool role_is_producer(Role role) {
    return role == ROLE_ACTIVITY || role_family(role) == FAMILY_COMMODITIES || role == ROLE_SECTOR ||
           role_is_margin(role);
}

bool role_is_part_of_good(Role role) {
    return role >= ROLE_IMPORTS_OF;
}

bool role_is_good(Role role) {
    return role_family(role) == FAMILY_COMMODITIES || role == ROLE_SECTOR;
}

bool role_is_sales_tax(Role role) {
    return role == ROLE_SALES_TAX || role == ROLE_VAT;
}

bool role_is_saving(Role role) {
    return role >= ROLE_CAPITAL_TRANSFERS && role <= ROLE_STOCKS;
}

bool role_is_factor(Role role) {
    return role >= ROLE_LABOUR && role <= ROLE_FACTOR;
}

bool role_is_tax(Role role) {
    return role >= ROLE_IMPORT_TAX && role <= ROLE_TAX;
}

bool role_yields_its_name(Role role) {
    return role == ROLE_VAT || role_is_part_of_good(role);
}

bool role_has_subject(Role role) {
    return role == ROLE_FACTOR_USE_TAX || role == ROLE_INSTITUTION_SAVINGS || role_is_part_of_good(role);
}

Family role_family(Role role) {
    static const Role firsts[] = {ROLE_ACTIVITY,   ROLE_COMMODITY,       ROLE_MARGIN, ROLE_LABOUR,      ROLE_HOUSEHOLD,
                                  ROLE_IMPORT_TAX, ROLE_PROPERTY_INCOME, ROLE_WORLD,  ROLE_PASS_THROUGH};
    if (role_is_part_of_good(role))
        return FAMILY_COMMODITIES;
    int family = 0;
    while (family < COUNT_OF(firsts) && role >= firsts[family])
        family++;
    return (Family)family;
}
