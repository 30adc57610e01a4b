/* Finds the accounts that SAMs drawn from global databases add: a regional household, and international transport. */
#include "sam/roles/satellites.h"

static const double SOME = 0.01, NEARLY_ALL = 0.9;

/* Named as a relay, it is the only source of income of several accounts, as of households and government. */
static bool pools_income(const Flows *flows, const Naming *namings, int account) {
    Links paid = flows->links[PAYS][account];
    int dependants = 0;
    for (int k = 0; k < paid.count; k++)
        dependants += paid.items[k].partners_share > NEARLY_ALL;
    return namings[account].for_kind[KIND_TRANSFER] >= CLEAR_NAME && dependants > 1;
}

static bool is_named_margin(const Naming *naming) {
    return naming->for_kind[KIND_MARGIN] >= CLEAR_NAME && naming->for_kind[KIND_COMMODITY] < CLEAR_NAME &&
           naming->for_kind[KIND_ACTIVITY] < CLEAR_NAME && naming->for_kind[KIND_FACTOR] < CLEAR_NAME;
}

static bool pays_one_named(const Flows *flows, const Naming *namings, int account, Kind kind) {
    Links paid = flows->links[PAYS][account];
    for (int k = 0; k < paid.count; k++)
        if (paid.items[k].share > SOME && namings[paid.items[k].partner].for_kind[kind] >= CLEAR_NAME)
            return true;
    return false;
}

/* A margin at home spends all that it takes. One that has a balance with savings is earned abroad, unless it pays
 * factors and so is the trade sector. */
static bool is_margin_with_balance(const Flows *flows, const Naming *namings, int account) {
    return is_named_margin(&namings[account]) && pays_one_named(flows, namings, account, KIND_SAVINGS) &&
           !pays_one_named(flows, namings, account, KIND_FACTOR);
}

static bool is_international_transport(const Flows *flows, const Naming *namings, int account) {
    Links paid = flows->links[PAYS][account];
    if (paid.count == 1 && is_named_margin(&namings[account]))
        return is_margin_with_balance(flows, namings, paid.items[0].partner);
    return is_margin_with_balance(flows, namings, account);
}

const Sam *with_satellites_placed(Arena *arena, const Sam *sam, const Flows *flows, const Naming *namings) {
    Sam *placed = sam_like(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++) {
        Account *account = &placed->accounts.items[i];
        if (account->role != ROLE_NONE)
            continue;
        if (pools_income(flows, namings, i))
            account->role = ROLE_PASS_THROUGH;
        else if (is_international_transport(flows, namings, i))
            account->role = ROLE_WORLD;
        account->guessed = true;
    }
    return placed;
}
