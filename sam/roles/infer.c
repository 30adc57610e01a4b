/* Fits the kinds of all accounts at once, chooses a role within each kind, and gathers the doubts. */
#include "sam/roles/infer.h"

#include <math.h>

#include "sam/roles/reserved.h"
#include "sam/roles/satellites.h"
#include "sam/roles/search.h"
#include "sam/roles/taxes.h"

static const double CLOSE = 1;      /* in cost: a rival assignment that is no further behind is believable */
static const double FAR_BETTER = 4; /* the lead that the transposed SAM needs */
static const double POOR_FIT = 3;   /* the cost of broken habits beyond which only a name is believed */
static const double MISFIT = 12;    /* the same for a whole SAM, of all that speaks against its assignment */
static const double CLEAR_NAME = 2; /* in evidence */
static const double MUCH = 0.25, MOST = 0.5, NEARLY_ALL = 0.9, ALL = 0.999;

typedef struct {
    const Sam *sam;
    Fit *fit;
    Bases bases;
    Guess *guesses;
} Guesser;

static double share_of(const Guesser *guesser, int account, Direction direction, Kind kind) {
    return guesser->fit->profiles[account].share[direction][kind];
}

static double share_with_goods(const Guesser *guesser, int account, Direction direction) {
    return share_of(guesser, account, direction, KIND_COMMODITY) + share_of(guesser, account, direction, KIND_SECTOR);
}

static RoleSet roles_of_kind(Kind kind) {
    RoleSet roles = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        roles |= kind_of_role(role) == kind ? ROLE_BIT(role) : 0;
    return roles;
}

static bool is_single(RoleSet roles) {
    return roles && roles == ROLE_BIT(role_set_first(roles));
}

static Guess sure(Role role) {
    return (Guess){.role = role, .subject = -1};
}

/* Only a name tells the factors apart, except that enterprises earn no wages. */
static Guess guess_factor(const Guesser *guesser, int account) {
    RoleSet named = best_named(&guesser->fit->namings[account], roles_of_kind(KIND_FACTOR));
    RoleSet possible = ROLE_BIT(ROLE_LABOUR) | ROLE_BIT(ROLE_CAPITAL) | ROLE_BIT(ROLE_LAND);
    if (share_of(guesser, account, PAYS, KIND_ENTERPRISE) > MOST) {
        named &= ~ROLE_BIT(ROLE_LABOUR);
        possible &= ~ROLE_BIT(ROLE_LABOUR);
    }
    if (named != ROLE_BIT(ROLE_FACTOR))
        named &= ~ROLE_BIT(ROLE_FACTOR);
    if (is_single(named))
        return sure(role_set_first(named));
    return (Guess){.role = ROLE_FACTOR,
                   .subject = -1,
                   .rivals = named ? named : possible,
                   .doubt = "its name does not say which factor it is"};
}

/* A margin is a charge on goods. An account that buys services for others only passes their payments on. */
static Guess guess_margin(const Guesser *guesser, int account) {
    static const double LIKELY = 1;
    const Fit *fit = guesser->fit;
    const Bases *bases = &guesser->bases;
    Links charges = fit->flows->links[RECEIVES][account];
    if (charges.count && share_with_goods(guesser, account, RECEIVES) < MOST)
        return sure(ROLE_PASS_THROUGH);
    const Naming *naming = &fit->namings[account];
    RoleSet typed = best_named(naming, roles_of_kind(KIND_MARGIN) & ~ROLE_BIT(ROLE_MARGIN));
    if (fit->counts[KIND_MARGIN] > 1 && is_single(typed))
        return sure(role_set_first(typed));
    Guess guess = sure(ROLE_MARGIN);
    if (fit->counts[KIND_MARGIN] == 1 || naming->for_role[ROLE_MARGIN] > 0)
        return guess;
    BaseFit on_imports = fit_to_base(charges, bases->imports, bases->importing, bases->home_sales);
    BaseFit on_exports = fit_to_base(charges, bases->exports, bases->exporting, bases->home_sales);
    guess.rivals = ROLE_BIT(ROLE_MARGIN_DOMESTIC);
    if (!on_imports.baseless_payers && on_imports.evidence > -LIKELY)
        guess.rivals |= ROLE_BIT(ROLE_MARGIN_IMPORT);
    if (!on_exports.baseless_payers && on_exports.evidence > -LIKELY)
        guess.rivals |= ROLE_BIT(ROLE_MARGIN_EXPORT);
    guess.doubt = "it is one of several margins, and its name does not say on what";
    guess.matters = true;
    return guess;
}

static double investment_of(const Guesser *guesser, int account) {
    if (guesser->fit->kinds[account] != KIND_SAVINGS)
        return 0;
    return share_with_goods(guesser, account, PAYS) * guesser->fit->flows->links[PAYS][account].size;
}

static double negative_share(Links links) {
    double share = 0;
    for (int k = 0; k < links.count; k++)
        share += links.items[k].value < 0 ? links.items[k].share : 0;
    return share;
}

/* One of several that takes money from one kind of institution and buys goods, as a consumption account also does. */
static bool may_be_consumption(const Guesser *guesser, int account) {
    const Fit *fit = guesser->fit;
    double from_one = fmax(share_of(guesser, account, RECEIVES, KIND_HOUSEHOLD),
                           share_of(guesser, account, RECEIVES, KIND_GOVERNMENT));
    return fit->namings[account].for_kind[KIND_SAVINGS] == 0 && fit->counts[KIND_SAVINGS] > 1 && from_one > ALL &&
           share_with_goods(guesser, account, PAYS) > MOST && share_of(guesser, account, PAYS, KIND_SAVINGS) < 1 - ALL;
}

/* Stocks are paid for by savings, are smaller than fixed investment, and fall as well as rise. */
static Guess guess_savings(const Guesser *guesser, int account) {
    static const double SOME_FALL = 0.02;
    const Fit *fit = guesser->fit;
    RoleSet named = best_named(&fit->namings[account], ROLE_BIT(ROLE_SAVINGS) | ROLE_BIT(ROLE_STOCKS));
    if (named == ROLE_BIT(ROLE_STOCKS) && fit->counts[KIND_SAVINGS] > 1)
        return sure(ROLE_STOCKS);
    if (may_be_consumption(guesser, account))
        return (Guess){.role = ROLE_PASS_THROUGH,
                       .subject = -1,
                       .rivals = ROLE_BIT(ROLE_SAVINGS),
                       .doubt = "it buys goods for one kind of institution, to consume or to invest",
                       .matters = true};
    bool is_largest = true;
    for (int i = 0; i < fit->flows->count; i++)
        is_largest = is_largest && investment_of(guesser, i) <= investment_of(guesser, account);
    if (is_largest || share_of(guesser, account, RECEIVES, KIND_SAVINGS) < NEARLY_ALL ||
        share_with_goods(guesser, account, PAYS) < MOST)
        return sure(ROLE_SAVINGS);
    bool falls = negative_share(fit->flows->links[PAYS][account]) > SOME_FALL;
    bool named_investment = named == ROLE_BIT(ROLE_SAVINGS);
    if (falls != named_investment)
        return sure(falls ? ROLE_STOCKS : ROLE_SAVINGS);
    return (Guess){.role = ROLE_STOCKS,
                   .subject = -1,
                   .rivals = ROLE_BIT(ROLE_SAVINGS),
                   .doubt = "it buys goods with savings, as stocks and fixed investment both do",
                   .matters = true};
}

/* Taxes are left for later, as they depend on each other and on the factors. */
static Guess guess_within_kind(const Guesser *guesser, int account, Kind kind) {
    switch (kind) {
    case KIND_FACTOR:
        return guess_factor(guesser, account);
    case KIND_MARGIN:
        return guess_margin(guesser, account);
    case KIND_SAVINGS:
        return guess_savings(guesser, account);
    case KIND_TAX:
        return sure(ROLE_NONE);
    default:
        return sure(kind_facts[kind].role);
    }
}

static Guess guess_empty(const Naming *naming) {
    Kind best = 0;
    for (Kind kind = 1; kind < KIND_COUNT; kind++)
        best = naming->for_kind[kind] > naming->for_kind[best] ? kind : best;
    if (naming->for_kind[best] == 0)
        return sure(ROLE_NONE);
    RoleSet named = best_named(naming, roles_of_kind(best) & ~ROLE_BIT(ROLE_FACTOR_USE_TAX));
    return sure(is_single(named) ? role_set_first(named) : kind_facts[best].role);
}

/* A role that the account has already, with any doubt that came with it. */
static Guess kept(const Account *account) {
    Guess guess = {.role = account->role, .subject = account->subject, .rivals = account->rivals};
    guess.given = !account->guessed;
    guess.matters = (account->rivals & ~roles_of_kind(kind_of_role(account->role))) != 0;
    if (guess.matters)
        guess.doubt = "a pattern gave it a role that its payments contradict";
    else if (guess.rivals)
        guess.doubt = "its name does not say which factor it is";
    return guess;
}

/* A tax that runs the other way, from government to producers. */
static bool is_named_subsidy(const Guesser *guesser, int account) {
    double to_producers = share_with_goods(guesser, account, PAYS) + share_of(guesser, account, PAYS, KIND_ACTIVITY);
    return guesser->fit->namings[account].for_kind[KIND_TAX] >= CLEAR_NAME && to_producers > ALL &&
           share_of(guesser, account, RECEIVES, KIND_GOVERNMENT) > ALL;
}

static Guess first_guess(const Guesser *guesser, int account) {
    const Fit *fit = guesser->fit;
    Kind kind = fit->kinds[account];
    Role reserved = reserved_role(sam_name(guesser->sam, account));
    if (sam_role(guesser->sam, account) != ROLE_NONE)
        return kept(&guesser->sam->accounts.items[account]);
    if (reserved != ROLE_NONE && (kind == KIND_UNKNOWN || kind == kind_of_role(reserved)))
        return sure(reserved);
    if (kind == KIND_UNKNOWN)
        return guess_empty(&fit->namings[account]);
    if (is_named_subsidy(guesser, account))
        return sure(ROLE_TAX);
    int namesake = kind == KIND_FACTOR || kind == KIND_TAX ? taxed_namesake(fit, account) : -1;
    if (namesake >= 0)
        return (Guess){.role = ROLE_FACTOR_USE_TAX, .subject = namesake};
    return guess_within_kind(guesser, account, kind);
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

/* The kinds that its name clearly says and its payments do not rule out, if the name has nothing for its own. Goods are
 * named after anything, so this is not asked of them. */
static RoleSet overruled_names(const Fit *fit, int account) {
    const double *evidence = fit->namings[account].for_kind;
    Kind own = fit->kinds[account];
    if (evidence[own] > 0 || kind_is_production(own))
        return 0;
    RoleSet roles = own == KIND_TAX && evidence[KIND_MARGIN] >= CLEAR_NAME ? ROLE_BIT(ROLE_MARGIN) : 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (evidence[kind] >= CLEAR_NAME && fit_odd_share(fit, account, kind, RARELY) < 1 - NEARLY_ALL &&
            fit_habit_cost(fit, account, kind) <= POOR_FIT)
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

/* Doubts about the kind, which always matter. `extra` is what each other kind would cost. */
static void doubt_kind(const Guesser *guesser, int account, const double *extra) {
    Fit *fit = guesser->fit;
    Guess *guess = &guesser->guesses[account];
    Kind own = fit->kinds[account];
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kind != own && extra[kind] < CLOSE)
            add_rivals(guess, ROLE_BIT(kind_facts[kind].role), "its payments fit either");
    add_rivals(guess, overruled_names(fit, account), "its name and its payments disagree");
    if (fit->namings[account].for_kind[own] > 0)
        return;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kind != own && extra[kind] < CLOSE && fit->namings[account].for_kind[kind] > 0)
            prefer(guess, kind_facts[kind].role);
    RoleSet next_best = ROLE_BIT(kind_facts[runner_up(fit, account)].role);
    if (fit_odd_share(fit, account, own, RARELY) > MOST || fit_habit_cost(fit, account, own) > POOR_FIT)
        add_rivals(guess, next_best, "its payments fit no role well");
    if (own == KIND_FACTOR && share_of(guesser, account, RECEIVES, KIND_HOUSEHOLD) > MUCH) {
        add_rivals(guess, ROLE_BIT(ROLE_TAX) | ROLE_BIT(ROLE_PASS_THROUGH),
                   "households pay much of it, as they do social contributions");
        prefer(guess, ROLE_PASS_THROUGH);
    }
    bool employs = share_of(guesser, account, PAYS, KIND_FACTOR) > 1 - NEARLY_ALL; /* and so may be a producer */
    if (fit->counts[own] > 1 && (own == KIND_GOVERNMENT || (own == KIND_WORLD && employs)))
        add_rivals(guess, next_best, "another account has that role too");
    if (own == KIND_GOVERNMENT && employs)
        add_rivals(guess, next_best, "it pays factors, as a producer does");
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

/* The best assignment may be clearly the best and yet be bad. If nothing has been asked or told, only names are then
 * believed. */
static void doubt_misfit(const Guesser *guesser, const Solution *solution) {
    Fit *fit = guesser->fit;
    if (cost_without_names(solution) <= MISFIT)
        return;
    for (int i = 0; i < fit->flows->count; i++)
        if (guesser->guesses[i].matters || guesser->guesses[i].given)
            return;
    for (int i = 0; i < fit->flows->count; i++) {
        Kind own = fit->kinds[i];
        if (sam_role(guesser->sam, i) == ROLE_NONE && own != KIND_UNKNOWN && !kind_is_production(own) &&
            fit->namings[i].for_kind[own] == 0)
            add_rivals(&guesser->guesses[i], ROLE_BIT(kind_facts[runner_up(fit, i)].role),
                       "its name does not say, and the SAM is of an unusual form");
    }
}

static bool fits_better_transposed(Arena *arena, const Sam *sam, const Solution *solution) {
    const Fit *fit = solution->fit;
    double to_beat = solution->cost - FAR_BETTER;
    if (to_beat < least_conceivable_cost(fit->flows, fit->namings))
        return false;
    Flows reversed = flows_reversed(*fit->flows);
    return search_kinds(arena, sam, &reversed, fit->namings, to_beat).cost < to_beat;
}

Guesses infer_roles(Arena *arena, const Sam *given) {
    int count = given->accounts.count;
    Guess *guesses = NEW(arena, Guess, count);
    Arena *scratch = arena_new(arena);
    Flows flows = flows_of(scratch, given);
    const Naming *namings = namings_of(scratch, given);
    const Sam *sam = with_satellites_placed(scratch, given, &flows, namings);
    Solution solution = search_kinds(scratch, sam, &flows, namings, INFINITY);
    Guesser guesser = {.sam = sam, .fit = solution.fit, .bases = bases_of(scratch, solution.fit), .guesses = guesses};
    for (int i = 0; i < count; i++)
        guesses[i] = first_guess(&guesser, i);
    guess_taxes(scratch, sam, solution.fit, &guesser.bases, guesses);
    for (int i = 0; i < count; i++)
        if (sam_role(sam, i) == ROLE_NONE && solution.fit->kinds[i] != KIND_UNKNOWN && !is_named_subsidy(&guesser, i))
            doubt_kind(&guesser, i, solution.extra[i]);
    doubt_misfit(&guesser, &solution);
    bool transposed = fits_better_transposed(scratch, sam, &solution);
    arena_free(scratch);
    return (Guesses){.accounts = guesses, .transposed = transposed};
}
