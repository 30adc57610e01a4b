/* Finds the given roles that payments contradict, and the role that would fit instead. */
#include "sam/roles/review.h"

#include <math.h>

#include "sam/roles/clues.h"
#include "sam/roles/infer.h"
#include "sam/roles/questions.h"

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

/* A kind that fits far better than the one given; else KIND_UNKNOWN. */
static Kind better_kind(Fit *fit, int account, Kind given) {
    Kind best = fit->kinds[account];
    if (given == KIND_UNKNOWN || fit->knowledge->kinds[best].parent == given)
        return KIND_UNKNOWN;
    bool given_fails = true;
    for (Kind sort = 0; sort < KIND_COUNT; sort++)
        if (fit->knowledge->kinds[sort].parent == given && fit_odd_share(fit, account, sort, NEVER) <= MOST &&
            fit_habit_cost(fit, account, sort, NULL) < FAR_BETTER)
            given_fails = false;
    bool best_fits = fit_odd_share(fit, account, best, NEVER) < FITS && fit_habit_cost(fit, account, best, NULL) < 1;
    return given_fails && best_fits ? best : KIND_UNKNOWN;
}

/* A wrong role would bend the guesses around it, so unless all fits well the marked roles count only as strong names.
 */
static Fit *fit_without_trust(Arena *arena, const Appraisal *trusting, const bool *marked) {
    if (trusting->payments_cost < FAR_BETTER)
        return trusting->solution.fit;
    Evidence *evidence = COPY(arena, trusting->evidence, 1);
    Sam *doubting = sam_like(arena, evidence->sam);
    evidence->namings = COPY(arena, evidence->namings, doubting->accounts.count);
    for (int i = 0; i < doubting->accounts.count; i++) {
        Kind given = kind_of_role(sam_role(doubting, i));
        if (!marked[i] || given == KIND_UNKNOWN)
            continue;
        doubting->accounts.items[i].role = ROLE_NONE;
        for (Kind sort = 0; sort < KIND_COUNT; sort++)
            if (evidence->knowledge->kinds[sort].parent == given) {
                evidence->namings[i].for_kind[sort] = FAR_BETTER;
                evidence->namings[i].signs[sort] = SIGN_LONE_WORD;
            }
    }
    evidence->sam = doubting;
    return search_kinds(arena, evidence, INFINITY).fit;
}

/* A social security fund is government, though it lives on wages and buys nothing. It differs from an enterprise in
 * that it saves little and pays no tax. */
static bool may_be_social_fund(const Fit *fit, int account) {
    const Profile *profile = &fit->profiles[account];
    return profile->share[PAYS][KIND_HOUSEHOLD] > 1 - FITS && profile->share[RECEIVES][KIND_GOVERNMENT] > 0 &&
           profile->share[PAYS][KIND_TAX] + profile->share[PAYS][KIND_GOVERNMENT] < NOTHING;
}

/* The kind that the account's payments would suit best, were it not for its role. */
static Kind best_other_kind(Fit *fit, int account) {
    Kinds allowed = fit->allowed[account];
    double costs[KIND_COUNT];
    fit->allowed[account] = ~0U;
    fit_choices(fit, account, INFINITY, costs);
    fit->allowed[account] = allowed;
    Kind best = KIND_UNKNOWN;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (!(allowed & KIND_BIT(kind)) && (best == KIND_UNKNOWN || costs[kind] < costs[best]))
            best = kind;
    return best;
}

static bool has_wrong_payers(const Fit *fit, int account, Role role) {
    double from[KIND_COUNT + 1];
    for (Kind kind = 0; kind <= KIND_COUNT; kind++)
        from[kind] = fit_share(fit, account, RECEIVES, sorts_of(fit->knowledge, kind));
    double either = from[KIND_SECTOR] + from[KIND_UNKNOWN];
    if (role == ROLE_EXPORT_TAX)
        either += from[KIND_WORLD];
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
    const double *base = bases->amounts[role == ROLE_IMPORT_TAX ? ON_IMPORTS : ON_EXPORTS];
    double from_world = fit_share(fit, account, RECEIVES, sorts_of(fit->knowledge, KIND_WORLD));
    return fit_to_base(fit->flows->links[RECEIVES][account], base, 1, base).lacking - from_world > MOST;
}

Contradictions contradicted_roles(Arena *arena, const Sam *sam, const bool *marked) {
    Arena *scratch = arena_new(arena);
    Evidence evidence = evidence_of(scratch, sam);
    Clues clues = clues_read(scratch, evidence.knowledge);
    Appraisal trusting = appraise(scratch, &evidence);
    Fit *fit = fit_without_trust(scratch, &trusting, marked);
    Bases bases = bases_of(scratch, fit);
    Contradictions found = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (!marked[i] || fit->kinds[i] == KIND_UNKNOWN || !evidence.flows.links[RECEIVES][i].count)
            continue;
        Contradiction contradiction = {.account = i};
        Kind better = better_kind(fit, i, kind_of_role(sam_role(sam, i)));
        if (sam_role(sam, i) == ROLE_GOVERNMENT && may_be_social_fund(fit, i))
            continue;
        if (better != KIND_UNKNOWN || has_wrong_payers(fit, i, sam_role(sam, i))) {
            contradiction.fitting = better == KIND_UNKNOWN ? ROLE_TAX : evidence.knowledge->kinds[better].role;
            contradiction.reason = dealings_of(arena, sam, fit->flows, i);
        } else if (lacks_trade(fit, &bases, i, sam_role(sam, i))) {
            contradiction.fitting = ROLE_SALES_TAX;
            contradiction.reason = "most of it is paid where there is no such trade";
        } else {
            contradiction.reason = text_copy(arena, absurdity(&clues, &trusting, i, sam_role(sam, i)));
            if (contradiction.reason)
                contradiction.fitting = evidence.knowledge->kinds[best_other_kind(trusting.solution.fit, i)].role;
        }
        if (contradiction.reason)
            PUSH(arena, found, contradiction);
    }
    if (found.count && infer_roles(scratch, sam).transposed)
        found.count = 0;
    arena_free(scratch);
    return found;
}
