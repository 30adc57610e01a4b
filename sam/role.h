/* What an account is. */
#ifndef SAM_ROLE_H
#define SAM_ROLE_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    ROLE_NONE,
    ROLE_ACTIVITY,
    ROLE_COMMODITY,
    ROLE_MARGIN,
    ROLE_MARGIN_DOMESTIC,
    ROLE_MARGIN_IMPORT,
    ROLE_MARGIN_EXPORT,
    ROLE_LABOUR,
    ROLE_CAPITAL,
    ROLE_LAND,
    ROLE_WATER_RESOURCE,
    ROLE_FACTOR,
    ROLE_HOUSEHOLD,
    ROLE_ENTERPRISE,
    ROLE_FINANCIAL_ENTERPRISE,
    ROLE_NON_PROFIT,
    ROLE_GOVERNMENT,
    ROLE_IMPORT_TAX,
    ROLE_EXPORT_TAX,
    ROLE_SALES_TAX,
    ROLE_VAT, /* a sales tax with credit for inputs */
    ROLE_EXCISE_TAX,
    ROLE_PRODUCTION_TAX,
    ROLE_VALUE_ADDED_TAX,
    ROLE_FACTOR_USE_TAX,
    ROLE_FACTOR_INCOME_TAX,
    ROLE_DIRECT_TAX,
    ROLE_WATER_TAX,
    ROLE_WATER_USE_TAX,
    ROLE_TAX,
    ROLE_PROPERTY_INCOME,
    ROLE_CURRENT_TRANSFERS,
    ROLE_CAPITAL_TRANSFERS,
    ROLE_DEPRECIATION,
    ROLE_INSTITUTION_SAVINGS,
    ROLE_INVESTMENT,
    ROLE_NET_LENDING,
    ROLE_SAVINGS,
    ROLE_STOCKS,
    ROLE_WORLD,
    ROLE_PASS_THROUGH, /* only relays payments, like a separate import or transfer account */
    ROLE_SECTOR,       /* an activity and its commodity in one account */
    ROLE_IMPORTS_OF,   /* these hold a part of the good that is their subject */
    ROLE_EXPORTS_OF,
    ROLE_OUTPUT_OF,
    ROLE_COUNT
} Role;

/* Cleaning joins a good's parts for every model, so a model knows only the roles before those. */
#define MODEL_ROLE_COUNT ROLE_IMPORTS_OF

extern const char *const role_names[ROLE_COUNT];

Role role_named(const char *name); /* ROLE_NONE if there is none */

typedef uint64_t RoleSet;
#define ROLE_BIT(role) ((RoleSet)1 << (role))

bool role_set_has(RoleSet roles, Role role);
bool role_set_is_single(RoleSet roles);
Role role_set_first(RoleSet roles); /* ROLE_NONE if it is empty */
/* The roles that a role names as a selector: `factor` takes in every factor, and `sales-tax` takes in `vat`. */
RoleSet roles_selected_by(Role role);

/* The blocks of a macro SAM. */
typedef enum {
    FAMILY_NONE,
    FAMILY_ACTIVITIES,
    FAMILY_COMMODITIES,
    FAMILY_MARGINS,
    FAMILY_FACTORS,
    FAMILY_INSTITUTIONS,
    FAMILY_TAXES,
    FAMILY_CAPITAL,
    FAMILY_WORLD,
    FAMILY_OTHER
} Family;

Family role_family(Role role);
bool role_is_margin(Role role);
bool role_is_producer(Role role); /* an activity, commodity, part of a good, sector or margin */
bool role_is_part_of_good(Role role);
bool role_is_good(Role role);      /* a commodity, a part of one, or a sector */
bool role_is_sales_tax(Role role); /* with or without credit for inputs */
bool role_is_saving(Role role);    /* a capital account, but not a pool of income or transfers */
bool role_is_factor(Role role);
bool role_is_tax(Role role);
/* Whether a user's set or symbol may have the role's name, and then hides the role. */
bool role_yields_its_name(Role role);
/* A factor-use tax names the factor it taxes, an institution's savings account its institution, and a part its good. */
bool role_has_subject(Role role);

#endif
