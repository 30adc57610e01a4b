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

/* A tax that is absurd only for what it falls on stays a tax. */
static Role role_instead(const Clues *clues, const Appraisal *appraisal, int account, Role absurd) {
    if (!role_is_tax(absurd) || absurdity(clues, appraisal, account, ROLE_TAX))
        return appraisal->evidence->knowledge->kinds[best_other_kind(appraisal->solution.fit, account)].role;
    bool is_on_trade = absurd == ROLE_IMPORT_TAX || absurd == ROLE_EXPORT_TAX;
    Kinds goods = sorts_of(appraisal->evidence->knowledge, KIND_COMMODITY) | KIND_BIT(KIND_SECTOR);
    return is_on_trade && fit_share(appraisal->solution.fit, account, RECEIVES, goods) > MOST ? ROLE_SALES_TAX
                                                                                              : ROLE_TAX;
}

Contradictions contradicted_roles(Arena *arena, const Sam *sam, const bool *marked) {
    Arena *scratch = arena_new(arena);
    Evidence evidence = evidence_of(scratch, sam);
    Clues clues = clues_read(scratch, evidence.knowledge);
    Appraisal trusting = appraise(scratch, &evidence);
    Fit *fit = fit_without_trust(scratch, &trusting, marked);
    Contradictions found = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (!marked[i] || fit->kinds[i] == KIND_UNKNOWN || !evidence.flows.links[RECEIVES][i].count)
            continue;
        if (sam_role(sam, i) == ROLE_GOVERNMENT && may_be_social_fund(fit, i))
            continue;
        Kind better = better_kind(fit, i, kind_of_role(sam_role(sam, i)));
        const char *absurd = absurdity(&clues, &trusting, i, sam_role(sam, i));
        if (better != KIND_UNKNOWN)
            PUSH(arena, found,
                 (Contradiction){i, evidence.knowledge->kinds[better].role, dealings_of(arena, sam, fit->flows, i)});
        else if (absurd)
            PUSH(arena, found,
                 (Contradiction){i, role_instead(&clues, &trusting, i, sam_role(sam, i)), text_copy(arena, absurd)});
    }
    if (found.count && infer_roles(scratch, sam).transposed)
        found.count = 0;
    arena_free(scratch);
    return found;
}
