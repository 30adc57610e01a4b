/* Doubts an account that another kind fits almost as well, that its name contradicts, or that fits badly. */
#include "sam/roles/kind_doubts.h"

#include <math.h>

#include "sam/roles/within_kind.h"

static const double CLOSE = 1;    /* in cost: a rival assignment that is no further behind is believable */
static const double POOR_FIT = 3; /* the cost of broken habits beyond which only a name is believed */
static const double MISFIT = 12;  /* the same for a whole SAM, of all that speaks against its assignment */

/* Goods alone pay it, as they do a factor. */
static bool is_paid_like_a_factor(const Fit *fit, int account) {
    const double *from = fit->profiles[account].share[RECEIVES];
    return from[KIND_ACTIVITY] + from[KIND_SECTOR] + from[KIND_COMMODITY] > NEARLY_ALL;
}

/* A word such as "contributions" tells a factor, and "capital" savings, only once the payments have. */
static bool says_its_kind(const Fit *fit, int account) {
    const Naming *naming = &fit->namings[account];
    Kind own = fit->kinds[account];
    bool qualifier_tells = own == KIND_SAVINGS || (own == KIND_FACTOR && is_paid_like_a_factor(fit, account));
    return naming->for_kind[own] > 0 || (qualifier_tells && best_named(naming, roles_of_kind(own)));
}

static Kind runner_up(Fit *fit, int account) {
    double costs[KIND_COUNT];
    fit_choices(fit, account, costs);
    costs[fit->kinds[account]] = INFINITY;
    Kind best = 0;
    for (Kind kind = 1; kind < KIND_COUNT; kind++)
        best = costs[kind] < costs[best] ? kind : best;
    return best;
}

static bool payments_allow(const Fit *fit, int account, Kind kind) {
    return fit_odd_share(fit, account, kind, kind_is_production(kind) ? RARELY : NEVER) < 1 - NEARLY_ALL &&
           fit_habit_cost(fit, account, kind) <= POOR_FIT;
}

/* The kinds that its name clearly says and its payments do not rule out, if the name has nothing for its own. Goods are
 * named after anything, but not just "labour" or "capital". */
static RoleSet overruled_names(const Fit *fit, int account) {
    const double *evidence = fit->namings[account].for_kind;
    Kind own = fit->kinds[account];
    bool may_be_factor = evidence[KIND_FACTOR] >= CLEAR_NAME && is_paid_like_a_factor(fit, account);
    if (kind_is_production(own))
        return may_be_factor && evidence[KIND_FACTOR] > evidence[own] + CLEAR_NAME ? ROLE_BIT(ROLE_FACTOR) : 0;
    bool may_be_social_fund = evidence[KIND_GOVERNMENT] >= CLEAR_NAME && evidence[KIND_GOVERNMENT] >= evidence[own] &&
                              (own == KIND_TRANSFER || own == KIND_ENTERPRISE) &&
                              fit->profiles[account].share[PAYS][KIND_HOUSEHOLD] > MOST &&
                              fit->profiles[account].share[RECEIVES][KIND_GOVERNMENT] < ALL;
    if (may_be_social_fund) /* which has few of a government's habits */
        return ROLE_BIT(ROLE_GOVERNMENT);
    if (says_its_kind(fit, account))
        return 0;
    RoleSet roles = may_be_factor ? ROLE_BIT(ROLE_FACTOR) : 0;
    if (own == KIND_TAX && evidence[KIND_MARGIN] >= CLEAR_NAME)
        roles |= ROLE_BIT(ROLE_MARGIN);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (evidence[kind] >= CLEAR_NAME && payments_allow(fit, account, kind))
            roles |= ROLE_BIT(kind_facts[kind].role);
    return roles;
}

static void add_rivals(Guess *guess, RoleSet rivals, const char *reason) {
    rivals &= ~ROLE_BIT(guess->role);
    if (role_is_tax(guess->role) || guess->role == ROLE_WATER_RESOURCE) /* whose rent often goes to government */
        rivals &= ~ROLE_BIT(ROLE_TAX);
    if (guess->role == ROLE_FACTOR_USE_TAX) /* it is named after its factor */
        rivals &= ~ROLE_BIT(ROLE_FACTOR);
    if (rivals && !guess->matters)
        *guess = (Guess){.role = guess->role, .subject = guess->subject, .doubt = reason, .matters = true};
    guess->rivals |= rivals;
}

/* Makes a rival the likeliest role. The doubt stays. */
static void prefer(Guess *guess, Role rival) {
    if (!role_set_has(guess->rivals, rival))
        return;
    guess->rivals = (guess->rivals | ROLE_BIT(guess->role)) & ~ROLE_BIT(rival);
    guess->role = rival;
}

/* Habits are rules of thumb, so they raise no doubt about a clear name that won. But a producer may be named after the
 * government that it works for. */
static bool name_settles(const Fit *fit, int account, Kind rival) {
    const double *evidence = fit->namings[account].for_kind;
    Kind own = fit->kinds[account];
    if (kind_is_production(own) || (own == KIND_GOVERNMENT && kind_is_production(rival)))
        return false;
    return evidence[own] >= CLEAR_NAME && evidence[rival] < CLEAR_NAME / 2;
}

/* A good has a main maker. What only commodities pay, and many activities earn, is a market abroad; what only
 * government pays them is a subsidy. */
static void doubt_good_with_no_maker(const Guesser *guesser, int account) {
    Links paid = guesser->fit->flows->links[PAYS][account];
    for (int k = 0; k < paid.count; k++)
        if (paid.items[k].share > MOST)
            return;
    if (share_of(guesser, account, PAYS, KIND_ACTIVITY) < MOST)
        return;
    Role role = ROLE_NONE;
    if (share_of(guesser, account, RECEIVES, KIND_COMMODITY) > NEARLY_ALL)
        role = ROLE_WORLD;
    else if (share_of(guesser, account, RECEIVES, KIND_GOVERNMENT) > ALL)
        role = ROLE_TAX;
    if (role == ROLE_NONE)
        return;
    add_rivals(&guesser->guesses[account], ROLE_BIT(role), "many activities sell to it, and none is its main maker");
    prefer(&guesser->guesses[account], role);
}

/* For an account whose name says nothing for its kind. */
static void doubt_unnamed(const Guesser *guesser, int account) {
    Fit *fit = guesser->fit;
    Guess *guess = &guesser->guesses[account];
    Kind own = fit->kinds[account];
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kind != own && fit->namings[account].for_kind[kind] > 0)
            prefer(guess, kind_facts[kind].role);
    RoleSet next_best = ROLE_BIT(kind_facts[runner_up(fit, account)].role);
    if (fit_odd_share(fit, account, own, RARELY) > MOST || fit_habit_cost(fit, account, own) > POOR_FIT)
        add_rivals(guess, next_best, "its payments fit no role well");
    if (own == KIND_FACTOR && share_of(guesser, account, RECEIVES, KIND_HOUSEHOLD) > MUCH) {
        add_rivals(guess, ROLE_BIT(ROLE_TAX) | ROLE_BIT(ROLE_PASS_THROUGH),
                   "households pay much of it, as they do social contributions");
        prefer(guess, ROLE_PASS_THROUGH);
    }
    if (own == KIND_COMMODITY)
        doubt_good_with_no_maker(guesser, account);
    double from_state =
        share_of(guesser, account, RECEIVES, KIND_GOVERNMENT) + share_of(guesser, account, RECEIVES, KIND_TAX);
    if ((own == KIND_HOUSEHOLD || own == KIND_ENTERPRISE) && from_state > MOST &&
        share_of(guesser, account, RECEIVES, KIND_FACTOR) < MUCH)
        add_rivals(guess, ROLE_BIT(ROLE_GOVERNMENT), "it lives on taxes and grants, as a local government does");
    bool employs = share_of(guesser, account, PAYS, KIND_FACTOR) > 1 - NEARLY_ALL; /* and so may be a producer */
    bool levies = share_of(guesser, account, RECEIVES, KIND_TAX) > MUCH &&
                  share_with_goods(guesser, account, PAYS) > 1 - NEARLY_ALL;
    if (fit->counts[own] > 1 && ((own == KIND_GOVERNMENT && !levies) || (own == KIND_WORLD && employs)))
        add_rivals(guess, next_best, "another account has that role too");
    if (own == KIND_GOVERNMENT && employs)
        add_rivals(guess, next_best, "it pays factors, as a producer does");
}

/* `extra` is what each other kind would cost. */
static void doubt_kind(const Guesser *guesser, int account, const double *extra) {
    const Fit *fit = guesser->fit;
    Guess *guess = &guesser->guesses[account];
    Kind own = fit->kinds[account];
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kind != own && extra[kind] < CLOSE && !name_settles(fit, account, kind))
            add_rivals(guess, ROLE_BIT(kind_facts[kind].role), "its payments fit either");
    add_rivals(guess, overruled_names(fit, account), "its name and its payments disagree");
    if (own == KIND_TRANSFER && share_from_producers(fit, account) > MUCH)
        add_rivals(guess, ROLE_BIT(ROLE_TAX) | ROLE_BIT(ROLE_FACTOR),
                   "producers pay much of it, as they do social contributions");
    if (fit->namings[account].for_kind[own] == 0)
        doubt_unnamed(guesser, account);
}

static bool is_open_to_doubt(const Guesser *guesser, int account) {
    return sam_role(guesser->sam, account) == ROLE_NONE && guesser->fit->kinds[account] != KIND_UNKNOWN &&
           !is_settled_by_pattern(guesser, account);
}

static double cost_without_names(const Solution *solution) {
    const Fit *fit = solution->fit;
    double cost = solution->cost;
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        int account = fit->flows->by_size.items[k];
        if (fit->kinds[account] != KIND_UNKNOWN)
            cost += fit->namings[account].for_kind[fit->kinds[account]];
    }
    return cost;
}

/* The best assignment may be clearly the best and yet be bad. Only names are then believed, so this gives the accounts
 * outside production that have none for their kind. */
static Ints unvouched_accounts(Arena *arena, const Guesser *guesser, const Solution *solution) {
    const Fit *fit = guesser->fit;
    Ints accounts = {0};
    if (cost_without_names(solution) <= MISFIT)
        return accounts;
    for (int i = 0; i < fit->flows->count; i++)
        if (is_open_to_doubt(guesser, i) && !kind_is_production(fit->kinds[i]) && !says_its_kind(fit, i))
            PUSH(arena, accounts, i);
    return accounts;
}

Ints doubt_kinds(Arena *arena, const Guesser *guesser, const Solution *solution) {
    bool asked_or_told = false;
    for (int i = 0; i < guesser->sam->accounts.count; i++) {
        if (is_open_to_doubt(guesser, i))
            doubt_kind(guesser, i, solution->extra[i]);
        asked_or_told = asked_or_told || guesser->guesses[i].matters || guesser->guesses[i].given;
    }
    Ints unvouched = unvouched_accounts(arena, guesser, solution);
    for (int k = 0; k < unvouched.count && !asked_or_told; k++)
        add_rivals(&guesser->guesses[unvouched.items[k]],
                   ROLE_BIT(kind_facts[runner_up(guesser->fit, unvouched.items[k])].role),
                   "its name does not say, and the SAM is of an unusual form");
    return unvouched;
}
