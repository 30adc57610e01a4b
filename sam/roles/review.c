/* Finds the given roles that payments contradict, and the role that would fit instead. */
#include "sam/roles/review.h"

#include <math.h>

#include "sam/roles/bases.h"
#include "sam/roles/infer.h"
#include "sam/roles/search.h"

static const double MOST = 0.5;
static const double FAR_BETTER = 4; /* in cost */
static const double NOTHING = 1e-6; /* of a share */
static const double FITS = 0.1;     /* the share of impossible payments that a fitting role may have */

/* Who can pay each tax that the models do not take from just anyone. */
static const struct {
    Role tax;
    Kind payer, or_payer;
} tax_payers[] = {
    {ROLE_IMPORT_TAX, KIND_COMMODITY, KIND_ACTIVITY},    {ROLE_EXPORT_TAX, KIND_COMMODITY, KIND_ACTIVITY},
    {ROLE_EXCISE_TAX, KIND_COMMODITY, KIND_COMMODITY},   {ROLE_SALES_TAX, KIND_COMMODITY, KIND_COMMODITY},
    {ROLE_PRODUCTION_TAX, KIND_ACTIVITY, KIND_ACTIVITY}, {ROLE_FACTOR_USE_TAX, KIND_ACTIVITY, KIND_COMMODITY}};

static const char *main_partner_name(const Sam *sam, Links links) {
    return links.count ? sam_name(sam, main_partner(links)) : "no one";
}

static const char *dealings(Arena *arena, const Sam *sam, const Fit *fit, int account) {
    return text_format(arena, "it receives most from %s and pays most to %s",
                       main_partner_name(sam, fit->flows->links[RECEIVES][account]),
                       main_partner_name(sam, fit->flows->links[PAYS][account]));
}

/* A kind that fits far better than the one given; else KIND_UNKNOWN. */
static Kind better_kind(Fit *fit, int account, Kind given) {
    Kind best = fit->kinds[account];
    if (best == given)
        return KIND_UNKNOWN;
    bool given_fails =
        fit_odd_share(fit, account, given, NEVER) > MOST || fit_habit_cost(fit, account, given) >= FAR_BETTER;
    bool best_fits = fit_odd_share(fit, account, best, NEVER) < FITS && fit_habit_cost(fit, account, best) < 1;
    return given_fails && best_fits ? best : KIND_UNKNOWN;
}

/* A wrong role would bend the guesses around it, so unless all fits well the marked roles count only as strong names.
 */
static Fit *fit_without_trust(Arena *arena, const Sam *sam, const Flows *flows, const bool *marked) {
    Naming *namings = namings_of(arena, sam);
    Solution trusting = search_kinds(arena, sam, flows, namings, INFINITY);
    if (trusting.cost < least_conceivable_cost(flows, namings) + FAR_BETTER)
        return trusting.fit;
    Sam *doubting = sam_like(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++) {
        Kind given = kind_of_role(sam_role(sam, i));
        if (marked[i] && given != KIND_UNKNOWN) {
            namings[i].for_kind[given] = FAR_BETTER;
            doubting->accounts.items[i].role = ROLE_NONE;
        }
    }
    return search_kinds(arena, doubting, flows, namings, INFINITY).fit;
}

/* A social security fund is government, though it lives on wages and buys nothing. It differs from an enterprise in
 * that it saves little and pays no tax. */
static bool may_be_social_fund(const Fit *fit, int account) {
    const Profile *profile = &fit->profiles[account];
    return profile->share[PAYS][KIND_HOUSEHOLD] > 1 - FITS && profile->share[RECEIVES][KIND_GOVERNMENT] > 0 &&
           profile->share[PAYS][KIND_TAX] + profile->share[PAYS][KIND_GOVERNMENT] < NOTHING;
}

static bool has_wrong_payers(const Fit *fit, int account, Role role) {
    const double *from = fit->profiles[account].share[RECEIVES];
    double either = from[KIND_SECTOR] + from[KIND_UNKNOWN];
    if (role == ROLE_SALES_TAX || role == ROLE_EXCISE_TAX) /* buyers may pay it themselves */
        either += from[KIND_HOUSEHOLD];
    if (role == ROLE_DIRECT_TAX)
        return from[KIND_COMMODITY] + from[KIND_ACTIVITY] + from[KIND_SECTOR] > 1 - FITS;
    for (int i = 0; i < COUNT_OF(tax_payers); i++)
        if (tax_payers[i].tax == role)
            return either + from[tax_payers[i].payer] + from[tax_payers[i].or_payer] < FITS;
    return false;
}

static bool lacks_trade(const Fit *fit, const Bases *bases, int account, Role role) {
    if (role != ROLE_IMPORT_TAX && role != ROLE_EXPORT_TAX)
        return false;
    const double *base = role == ROLE_IMPORT_TAX ? bases->imports : bases->exports;
    return fit_to_base(fit->flows->links[RECEIVES][account], base, 1, base).baseless > MOST;
}

Contradictions contradicted_roles(Arena *arena, const Sam *sam, const bool *marked) {
    Arena *scratch = arena_new(arena);
    Flows flows = flows_of(scratch, sam);
    Fit *fit = fit_without_trust(scratch, sam, &flows, marked);
    Bases bases = bases_of(scratch, fit);
    Contradictions found = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (!marked[i] || fit->kinds[i] == KIND_UNKNOWN || !flows.links[RECEIVES][i].count)
            continue;
        Contradiction contradiction = {.account = i};
        Kind better = better_kind(fit, i, kind_of_role(sam_role(sam, i)));
        if (sam_role(sam, i) == ROLE_GOVERNMENT && may_be_social_fund(fit, i))
            continue;
        if (better != KIND_UNKNOWN || has_wrong_payers(fit, i, sam_role(sam, i))) {
            contradiction.fitting = better == KIND_UNKNOWN ? ROLE_TAX : kind_facts[better].role;
            contradiction.reason = dealings(arena, sam, fit, i);
        } else if (lacks_trade(fit, &bases, i, sam_role(sam, i))) {
            contradiction.fitting = ROLE_SALES_TAX;
            contradiction.reason = "most of it is paid where there is no such trade";
        }
        if (contradiction.reason)
            PUSH(arena, found, contradiction);
    }
    if (found.count && infer_roles(scratch, sam).transposed)
        found.count = 0;
    arena_free(scratch);
    return found;
}
