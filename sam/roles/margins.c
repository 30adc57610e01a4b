/* Compares the margins' names, what they buy, and whether their payers import or export. */
#include "sam/roles/margins.h"

#include <string.h>

static bool charges_commodities(const Guesser *guesser, int account) {
    Kind kind = guesser->fit->kinds[account];
    return (kind == KIND_MARGIN || kind == KIND_COMMODITY) &&
           share_of(guesser, account, RECEIVES, KIND_COMMODITY) > ALL;
}

/* The one place at which two names differ; -1 if there is none, or several. */
static int only_difference(const char *one, const char *other) {
    if (strlen(one) != strlen(other))
        return -1;
    int place = -1;
    for (int k = 0; one[k]; k++) {
        if (one[k] != other[k] && place >= 0)
            return -1;
        place = one[k] != other[k] ? k : place;
    }
    return place;
}

static Role margin_of_letter(char letter) {
    static const char letters[] = "dDeEmM";
    static const Role roles[] = {ROLE_MARGIN_DOMESTIC, ROLE_MARGIN_EXPORT, ROLE_MARGIN_IMPORT};
    const char *found = strchr(letters, letter);
    return found ? roles[(found - letters) / 2] : ROLE_NONE;
}

Role margin_by_letter(const Guesser *guesser, int account) {
    const char *name = sam_name(guesser->sam, account);
    for (int i = 0; charges_commodities(guesser, account) && i < guesser->fit->flows->count; i++) {
        const char *other = sam_name(guesser->sam, i);
        int place = only_difference(name, other);
        if (place > 0 && charges_commodities(guesser, i) && margin_of_letter(other[place]) != ROLE_NONE)
            return margin_of_letter(name[place]);
    }
    return ROLE_NONE;
}

/* What the name of one of several margins says that it falls on. A letter that starts all their names says nothing. */
static RoleSet type_of_margin(const Fit *fit, int account) {
    const Naming *naming = &fit->namings[account];
    RoleSet types = roles_of_kind(KIND_MARGIN) & ~ROLE_BIT(ROLE_MARGIN), own = best_named(naming, types);
    bool starts_with_letter = naming->words.count && !naming->words.items[0][1];
    for (int i = 0; i < fit->flows->count; i++)
        if (i != account && fit->kinds[i] == KIND_MARGIN &&
            (!starts_with_letter || best_named(&fit->namings[i], types) != own))
            return own;
    return 0;
}

/* Margins go by service, such as trade and transport, if none is named for what it falls on, and one is named for its
 * service or each buys mainly another good. Margins on imports, exports and home sales buy the same goods. */
static bool margins_go_by_service(const Fit *fit) {
    const Links *paid = fit->flows->links[PAYS];
    bool named = false, share_a_good = false;
    for (int i = 0; i < fit->flows->count; i++) {
        if (fit->kinds[i] != KIND_MARGIN)
            continue;
        if (type_of_margin(fit, i))
            return false;
        named = named || fit->namings[i].for_role[ROLE_MARGIN] > 0;
        for (int j = 0; j < i; j++)
            if (fit->kinds[j] == KIND_MARGIN && main_partner(paid[j]) == main_partner(paid[i]))
                share_a_good = true;
    }
    return named || !share_a_good;
}

/* A margin is a charge on goods. An account that buys services for others only passes their payments on. */
Guess guess_margin(const Guesser *guesser, int account) {
    static const double LIKELY = 1;
    const Fit *fit = guesser->fit;
    const Bases *bases = &guesser->bases;
    Links charges = fit->flows->links[RECEIVES][account];
    if (charges.count && share_with_goods(guesser, account, RECEIVES) < MOST)
        return sure(ROLE_PASS_THROUGH);
    const Naming *naming = &fit->namings[account];
    RoleSet typed = type_of_margin(fit, account);
    if (role_set_is_single(typed))
        return sure(role_set_first(typed));
    Guess guess = sure(ROLE_MARGIN);
    if (fit->counts[KIND_MARGIN] == 1 || naming->for_role[ROLE_MARGIN] > 0 || margins_go_by_service(fit))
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
