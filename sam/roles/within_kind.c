/* Tells labour from capital and stocks from investment, once the kinds are known. */
#include "sam/roles/within_kind.h"

#include <math.h>

#include "sam/roles/margins.h"
#include "sam/roles/namesakes.h"
#include "sam/roles/reserved.h"

static char initial_of(const Naming *naming) {
    return (char)(naming->words.count ? naming->words.items[0][0] : '\0');
}

/* Of just two factors, whose names start with the textbooks' L and K; else none. */
static Role role_by_initials(const Fit *fit, int account) {
    char own = initial_of(&fit->namings[account]), other = '\0';
    for (int i = 0; fit->counts[KIND_FACTOR] == 2 && i < fit->flows->count; i++)
        if (i != account && fit->kinds[i] == KIND_FACTOR)
            other = initial_of(&fit->namings[i]);
    if (own == 'l' && other == 'k')
        return ROLE_LABOUR;
    return own == 'k' && other == 'l' ? ROLE_CAPITAL : ROLE_NONE;
}

/* Only a name tells the factors apart, except that enterprises earn no wages. */
static Guess guess_factor(const Guesser *guesser, int account) {
    RoleSet named = best_named(&guesser->fit->namings[account], roles_of_kind(KIND_FACTOR));
    RoleSet possible = ROLE_BIT(ROLE_LABOUR) | ROLE_BIT(ROLE_CAPITAL) | ROLE_BIT(ROLE_LAND);
    if (!named)
        named = ROLE_BIT(role_by_initials(guesser->fit, account)) & possible;
    if (share_of(guesser, account, PAYS, KIND_ENTERPRISE) > MOST) {
        named &= ~ROLE_BIT(ROLE_LABOUR);
        possible &= ~ROLE_BIT(ROLE_LABOUR);
    }
    if (named != ROLE_BIT(ROLE_FACTOR))
        named &= ~ROLE_BIT(ROLE_FACTOR);
    if (role_set_is_single(named))
        return sure(role_set_first(named));
    return (Guess){.role = ROLE_FACTOR,
                   .subject = -1,
                   .rivals = named ? named : possible,
                   .doubt = "its name does not say which factor it is"};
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

static bool has_named_stocks(const Fit *fit) {
    for (int i = 0; i < fit->flows->count; i++)
        if (fit->kinds[i] == KIND_SAVINGS && fit->namings[i].for_role[ROLE_STOCKS] > 0)
            return true;
    return false;
}

/* Stocks are paid for by savings, are smaller than fixed investment, and fall as well as rise. */
static Guess guess_savings(const Guesser *guesser, int account) {
    static const double SOME_FALL = 0.02;
    const Fit *fit = guesser->fit;
    const Naming *naming = &fit->namings[account];
    RoleSet named = best_named(naming, ROLE_BIT(ROLE_SAVINGS) | ROLE_BIT(ROLE_STOCKS));
    if (naming->spelt_out[ROLE_STOCKS] && share_of(guesser, account, RECEIVES, KIND_SAVINGS) > MOST &&
        !(naming->joins && naming->names_saving))
        named = ROLE_BIT(ROLE_STOCKS); /* though its code is INV, or its group is investment */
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
    bool named_investment = named == ROLE_BIT(ROLE_SAVINGS) || (!falls && has_named_stocks(fit));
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
    return sure(role_set_is_single(named) ? role_set_first(named) : kind_facts[best].role);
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

/* Producers pay it less than nothing, which no factor earns, and it is no by-product that they sell. */
static bool is_negative_tax(const Guesser *guesser, int account) {
    const Fit *fit = guesser->fit;
    Kind kind = fit->kinds[account];
    return (kind == KIND_FACTOR || kind == KIND_COMMODITY) && fit->namings[account].for_kind[kind] == 0 &&
           share_from_producers(fit, account) > ALL && negative_share(fit->flows->links[RECEIVES][account]) > ALL &&
           share_of(guesser, account, PAYS, KIND_GOVERNMENT) + share_of(guesser, account, PAYS, KIND_WORLD) > ALL;
}

/* A tax that runs the other way, from government to producers. */
static bool is_named_subsidy(const Guesser *guesser, int account) {
    double to_producers = share_with_goods(guesser, account, PAYS) + share_of(guesser, account, PAYS, KIND_ACTIVITY);
    return guesser->fit->namings[account].for_kind[KIND_TAX] >= CLEAR_NAME && to_producers > ALL &&
           share_of(guesser, account, RECEIVES, KIND_GOVERNMENT) > ALL;
}

/* It gathers taxes for a government, so as a government, a tax or a relay it gives the same result. */
static bool is_fund(const Guesser *guesser, int account) {
    Kind kind = guesser->fit->kinds[account];
    return (kind == KIND_GOVERNMENT || kind == KIND_TAX || kind == KIND_TRANSFER) &&
           share_of(guesser, account, RECEIVES, KIND_TAX) > ALL &&
           share_of(guesser, account, PAYS, KIND_GOVERNMENT) > ALL;
}

/* One bundle might be a household's investment, but several are consumption by purpose. Whatever is paid and pays as
 * they do is one of them, though it be called "household equipment". */
static bool is_one_of_several_bundles(const Guesser *guesser, int account) {
    enum { SEVERAL = 3 };
    const Fit *fit = guesser->fit;
    bool acts_as_one = fit->kinds[account] == KIND_BUNDLE || (fit->namings[account].for_kind[KIND_SAVINGS] == 0 &&
                                                              share_with_goods(guesser, account, PAYS) > ALL);
    return acts_as_one && fit->counts[KIND_BUNDLE] >= SEVERAL &&
           share_of(guesser, account, RECEIVES, KIND_HOUSEHOLD) > NEARLY_ALL;
}

bool is_settled_by_pattern(const Guesser *guesser, int account) {
    return is_fund(guesser, account) || is_one_of_several_bundles(guesser, account) ||
           is_negative_tax(guesser, account) || is_named_subsidy(guesser, account) ||
           margin_by_letter(guesser, account) != ROLE_NONE;
}

Guess first_guess(const Guesser *guesser, int account) {
    const Fit *fit = guesser->fit;
    Kind kind = fit->kinds[account];
    Role reserved = reserved_role(sam_name(guesser->sam, account));
    if (sam_role(guesser->sam, account) != ROLE_NONE)
        return kept(&guesser->sam->accounts.items[account]);
    if (reserved != ROLE_NONE && (kind == KIND_UNKNOWN || kind == kind_of_role(reserved)))
        return sure(reserved);
    if (kind == KIND_UNKNOWN)
        return guess_empty(&fit->namings[account]);
    if (is_named_subsidy(guesser, account) || is_negative_tax(guesser, account))
        return sure(ROLE_TAX);
    if (is_one_of_several_bundles(guesser, account))
        return sure(ROLE_PASS_THROUGH);
    Role margin = margin_by_letter(guesser, account);
    if (margin != ROLE_NONE)
        return sure(margin);
    int namesake = kind == KIND_FACTOR || kind == KIND_TAX ? taxed_namesake(fit, account) : -1;
    if (namesake >= 0)
        return (Guess){.role = ROLE_FACTOR_USE_TAX, .subject = namesake};
    return guess_within_kind(guesser, account, kind);
}
