/* Gives each account its likeliest role, and doubts it where a rival of another meaning has a fair chance. */
#include "sam/roles/choice.h"

#include "sam/roles/questions.h"
#include "sam/roles/reserved.h"

static const double NEGLIGIBLE = 1e-9;        /* of factors' income: so small an account changes no result */
static const double SOME = 0.02, ALL = 0.999; /* of an account's receipts or payments */

/* Who pays a tax decides what it is, unless it is on trade or on a factor, or sectors or bundles pay it: they are
 * both buyers and goods. A fund that only gathers taxes for a government, and an account through which only the world
 * buys or is paid, relay the same money under any of their roles. */
Role role_meaning(const Fit *fit, int account, Role role) {
    const RoleSet by_base = ROLE_BIT(ROLE_IMPORT_TAX) | ROLE_BIT(ROLE_EXPORT_TAX) | ROLE_BIT(ROLE_FACTOR_USE_TAX);
    const RoleSet on_sales = roles_selected_by(ROLE_SALES_TAX) | ROLE_BIT(ROLE_EXCISE_TAX) | ROLE_BIT(ROLE_WATER_TAX);
    bool is_fund = fit_share(fit, account, RECEIVES, KIND_BIT(KIND_TAX)) > ALL &&
                   fit_share(fit, account, PAYS, KIND_BIT(KIND_GOVERNMENT)) > ALL;
    Kinds world = sorts_of(fit->knowledge, KIND_WORLD), goods = KIND_BIT(KIND_COMMODITY) | KIND_BIT(KIND_SECTOR);
    bool serves_world = fit_share(fit, account, PAYS, world) > ALL ||
                        (fit_share(fit, account, RECEIVES, world) > ALL && fit_share(fit, account, PAYS, goods) > ALL);
    if (role_is_factor(role))
        return ROLE_FACTOR;
    if (role_set_has(on_sales, role) &&
        fit_share(fit, account, RECEIVES, KIND_BIT(KIND_SECTOR) | KIND_BIT(KIND_BUNDLE)) > SOME)
        return ROLE_SALES_TAX;
    if (role_is_tax(role) && !role_set_has(by_base, role))
        return ROLE_TAX;
    if (is_fund && (role == ROLE_GOVERNMENT || role == ROLE_PASS_THROUGH))
        return ROLE_TAX;
    return serves_world && role == ROLE_PASS_THROUGH ? ROLE_WORLD : role;
}

static Role likeliest(const double chances[ROLE_COUNT], RoleSet among) {
    Role best = role_set_first(among);
    for (Role role = best; role < ROLE_COUNT; role++)
        best = role_set_has(among, role) && chances[role] > chances[best] ? role : best;
    return best;
}

void rank_answers(const Fit *fit, int account, const double chances[ROLE_COUNT], RoleAnswer *answers) {
    double pooled[ROLE_COUNT] = {0};
    RoleSet alike[ROLE_COUNT] = {0}, left = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        if (chances[role] == 0)
            continue;
        Role meaning = role_meaning(fit, account, role);
        pooled[meaning] += chances[role];
        alike[meaning] |= ROLE_BIT(role);
        left |= ROLE_BIT(meaning);
    }
    for (int k = 0; k < MOST_ANSWERS && left; k++) {
        Role meaning = likeliest(pooled, left);
        answers[k] = (RoleAnswer){.role = likeliest(chances, alike[meaning]), .chance = pooled[meaning]};
        left &= ~ROLE_BIT(meaning);
    }
}

/* Which factor it is matters only to what selects by role, so in doubt it is a plain factor until then. */
static void doubt_which_factor(Guess *guess, const double chances[ROLE_COUNT], double doubt) {
    RoleSet possible = 0;
    for (Role role = ROLE_LABOUR; role_is_factor(role); role++)
        possible |= chances[role] >= doubt * guess->answers[0].chance ? ROLE_BIT(role) : 0;
    if (role_set_is_single(possible))
        return;
    guess->role = ROLE_FACTOR;
    guess->rivals |= possible & ~ROLE_BIT(ROLE_FACTOR);
}

/* An absurd role keeps its rivals, however unlikely. */
static void keep_rivals(Guess *guess, double doubt) {
    enum { RIVALS_OF_ABSURD = 2 };
    for (int k = 1; k < MOST_ANSWERS; k++) {
        RoleAnswer *answer = &guess->answers[k];
        if (answer->chance < doubt && !(guess->is_suspect && k <= RIVALS_OF_ABSURD))
            *answer = (RoleAnswer){0};
        guess->rivals |= answer->role ? ROLE_BIT(answer->role) : 0;
    }
    guess->matters = guess->answers[1].role != ROLE_NONE;
}

static Guess guess_one(Arena *arena, const Clues *clues, const Appraisal *appraisal, int account) {
    const Fit *fit = appraisal->solution.fit;
    double chances[ROLE_COUNT];
    clues_chances(clues, appraisal, account, chances);
    Guess guess = {.subject = -1};
    rank_answers(fit, account, chances, guess.answers);
    guess.role = guess.answers[0].role;
    if (role_is_factor(guess.role))
        doubt_which_factor(&guess, chances, clues->doubt);
    guess.answers[0].role = guess.role;
    const char *absurd = absurdity(clues, appraisal, account, role_meaning(fit, account, guess.role));
    guess.is_suspect = absurd != NULL;
    if (flows_size(fit->flows, account) > NEGLIGIBLE * appraisal->factor_income)
        keep_rivals(&guess, clues->doubt);
    if (role_set_has(guess.rivals | ROLE_BIT(guess.role), ROLE_FACTOR_USE_TAX))
        guess.subject = appraised_levy(appraisal, account)->factor;
    const char *reason = guess.matters ? absurd : "its name does not say which factor it is";
    if (guess.rivals)
        guess.doubt = text_format(arena, "%s%s%s", reason ? reason : "", reason ? "; " : "",
                                  dealings_of(arena, appraisal->evidence->sam, fit->flows, account));
    return guess;
}

static Guess guess_empty(const Evidence *evidence, int account) {
    const Naming *naming = &evidence->namings[account];
    Kind best = 0;
    for (Kind kind = 1; kind < KIND_COUNT; kind++)
        best = naming->signs[kind] > naming->signs[best] ? kind : best;
    const KindFacts *facts = &evidence->knowledge->kinds[best];
    RoleSet named = roles_named(naming) & facts->roles & ~ROLE_BIT(ROLE_FACTOR_USE_TAX) & ~ROLE_BIT(facts->role);
    Role role = role_set_is_single(named) ? role_set_first(named) : facts->role;
    Role reserved = reserved_role(sam_name(evidence->sam, account));
    return (Guess){.role = reserved ? reserved : naming->signs[best] ? role : ROLE_NONE, .subject = -1};
}

/* A role that the account has already, with any doubt that came with it. */
static Guess kept(Arena *arena, const Evidence *evidence, int number) {
    const Account *account = &evidence->sam->accounts.items[number];
    Guess guess = {.role = account->role, .subject = account->subject, .rivals = account->rivals};
    guess.given = !account->guessed;
    RoleSet of_other_kinds = account->rivals & ~evidence->knowledge->kinds[KIND_FACTOR].roles;
    guess.matters = guess.is_suspect = role_is_factor(account->role) ? of_other_kinds : account->rivals;
    if (guess.matters) {
        guess.answers[0].role = role_set_first(account->rivals);
        guess.answers[1].role = account->role;
    }
    if (guess.rivals)
        guess.doubt = text_format(arena, "%s; %s",
                                  guess.matters ? "a pattern gave it a role that its payments contradict"
                                                : "its name does not say which factor it is",
                                  dealings_of(arena, evidence->sam, &evidence->flows, number));
    return guess;
}

/* The factors come first, since a tax may fall on one. */
Guess *guess_accounts(Arena *arena, const Clues *clues, const Appraisal *appraisal) {
    const Evidence *evidence = appraisal->evidence;
    const Kind *kinds = appraisal->solution.fit->kinds;
    int count = evidence->flows.count;
    Guess *guesses = NEW(arena, Guess, count);
    for (int factors = 1; factors >= 0; factors--) {
        for (int i = 0; i < count; i++)
            appraisal->levies[i] = NULL; /* they were worked out before the factors had their roles */
        for (int i = 0; i < count; i++) {
            if ((kinds[i] == KIND_FACTOR) != factors)
                continue;
            if (sam_role(evidence->sam, i) != ROLE_NONE)
                guesses[i] = kept(arena, evidence, i);
            else
                guesses[i] =
                    kinds[i] == KIND_UNKNOWN ? guess_empty(evidence, i) : guess_one(arena, clues, appraisal, i);
            appraisal->roles[i] = guesses[i].role;
        }
    }
    return guesses;
}
