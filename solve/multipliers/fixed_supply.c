/* Reads the accounts of fixed supply, and takes the demand that they cannot meet out of an effect. */
#include "solve/multipliers/fixed_supply.h"

#include <math.h>
#include <string.h>

#include "base/dense.h"
#include "base/number.h"

enum { MOST_NAMED = 6 };
static const double SMALLEST_PIVOT = 1e-10; /* each own multiplier is about 1, so a smaller one is rounding */

static void refuse_unless_producer(const Multipliers *multipliers, int account) {
    const Sam *sam = multipliers->sam;
    if (!is_endogenous(multipliers, account))
        fail(STATUS_BAD_INPUT,
             CODE("exogenous-account") SETTING("fixed-supply") ": %s is exogenous, so it has no supply to hold" ADVICE
                                                               "; leave it out",
             sam_name(sam, account));
    if (circuit_of(multipliers, account) != CIRCUIT_PRODUCTION)
        fail(STATUS_BAD_INPUT,
             CODE("bad-fixed-supply") SETTING(
                 "fixed-supply") ": %s is not a good or an activity, so it has no net exports that could fall" ADVICE
                                 "; name the goods whose output it limits",
             sam_name(sam, account));
}

static bool is_traded(const Sam *sam, int account) {
    bool has_world = false;
    for (int i = 0; i < sam->accounts.count; i++) {
        has_world = has_world || sam_role(sam, i) == ROLE_WORLD;
        if (sam_role(sam, i) == ROLE_WORLD && (sam_cell(sam, i, account) != 0 || sam_cell(sam, account, i) != 0))
            return true;
    }
    return !has_world || sam_role(sam, account) != ROLE_COMMODITY;
}

FixedSupply fixed_supply_of(const Multipliers *multipliers, Texts items) {
    Arena *arena = multipliers->arena;
    const Sam *sam = multipliers->sam;
    FixedSupply fixed = {.growth = NEW(arena, double, multipliers->size)};
    bool *is_fixed = NEW(arena, bool, multipliers->size);
    Texts untraded = {0};
    for (int k = 0; k < items.count; k++) {
        const char *item = items.items[k], *equals = strrchr(item, '=');
        double growth = 0;
        const char *selector =
            equals && number_parse(equals + 1, &growth) ? text_slice(arena, item, (size_t)(equals - item)) : item;
        bool *is_named = NEW(arena, bool, multipliers->size);
        if (!sam_select(sam, selector, is_named))
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") SETTING("fixed-supply") ": %s names no account%s" ADVICE "; correct it",
                 selector, sam_suggestion(arena, sam, selector));
        for (int i = 0; i < multipliers->size; i++) {
            if (is_named[i] && is_fixed[i] && fixed.growth[i] != growth)
                fail(STATUS_BAD_INPUT,
                     CODE("bad-fixed-supply") SETTING("fixed-supply") ": %s cannot grow by both %g and %g" ADVICE
                                                                      "; keep one",
                     sam_name(sam, i), fixed.growth[i], growth);
            if (!is_named[i] || is_fixed[i])
                continue;
            refuse_unless_producer(multipliers, i);
            is_fixed[i] = true;
            fixed.growth[i] = growth;
            PUSH(arena, fixed.accounts, i);
            if (!is_traded(sam, i))
                PUSH(arena, untraded, sam_name(sam, i));
        }
    }
    if (untraded.count)
        warning(CODE("bad-fixed-supply") "the SAM shows no trade in %s, but with a fixed supply any more demand is "
                                         "met from abroad",
                text_list(arena, untraded.items, untraded.count, MOST_NAMED));
    return fixed;
}

static _Noreturn void refuse_together(const Multipliers *multipliers, Ints accounts) {
    Texts names = {0};
    for (int k = 0; k < accounts.count; k++)
        PUSH(multipliers->arena, names, sam_name(multipliers->sam, accounts.items[k]));
    fail(STATUS_INVALID,
         CODE("multipliers-infinite") "no net exports can hold the supply of %s, as the other accounts would then grow "
                                      "without limit" ADVICE
                                      "; look for negative cells with sam-check, or take one of them out of " SETTING(
                                          "fixed-supply"),
         text_list(multipliers->arena, names.items, names.count, MOST_NAMED));
}

/* k, from the columns of M for the fixed accounts. */
static double *unmet_demand(const Multipliers *multipliers, const FixedSupply *fixed, double *const *columns,
                            const double *free_effect) {
    Ints accounts = fixed->accounts;
    size_t count = (size_t)accounts.count;
    double *among = NEW(multipliers->arena, double, count *count), *unmet = NEW(multipliers->arena, double, count);
    int *swaps = NEW(multipliers->arena, int, count);
    for (size_t i = 0; i < count; i++) {
        unmet[i] = free_effect[accounts.items[i]] - fixed->growth[accounts.items[i]];
        for (size_t j = 0; j < count; j++)
            among[i * count + j] = columns[j][accounts.items[i]];
    }
    bool holds = dense_factor(accounts.count, among, swaps);
    for (size_t i = 0; holds && i < count; i++)
        holds = fabs(among[i * count + i]) > SMALLEST_PIVOT;
    if (!holds)
        refuse_together(multipliers, accounts);
    dense_solve(accounts.count, among, swaps, unmet);
    return unmet;
}

Response respond(Multipliers *multipliers, Reach reach, const double *injection, const FixedSupply *fixed) {
    Response response = {.effect = effects_of(multipliers, reach, injection),
                         .net_exports = NEW(multipliers->arena, double, multipliers->size)};
    Ints accounts = fixed->accounts;
    if (!accounts.count)
        return response;
    double **columns = NEW(multipliers->arena, double *, accounts.count);
    for (int k = 0; k < accounts.count; k++)
        columns[k] = column_of_multipliers(multipliers, reach, accounts.items[k]);
    const double *unmet = unmet_demand(multipliers, fixed, columns, response.effect);
    for (int i = 0; i < multipliers->size; i++) {
        double size = fabs(response.effect[i]);
        for (int k = 0; k < accounts.count; k++)
            response.effect[i] -= columns[k][i] * unmet[k];
        if (fabs(response.effect[i]) < SMALLEST_PIVOT * size)
            response.effect[i] = 0;
    }
    for (int k = 0; k < accounts.count; k++) {
        response.effect[accounts.items[k]] = fixed->growth[accounts.items[k]];
        response.net_exports[accounts.items[k]] = -unmet[k];
    }
    return response;
}
