/* Compares a levy with each base and each factor, and its name with those of the factors and the other margins. */
#include "sam/roles/levies.h"

#include <math.h>
#include <string.h>

static const double NEARLY_ALL = 0.9, ALL = 0.999; /* of an account's receipts or payments */

/* 2 if the tax's name is the factor's after a prefix, as tfland is fland's, or with another first word, as t-land is
 * f-land's. 1 if two short names end in one word, as "Factor tax / Labour" and "Factors / Labour" do. Else 0. */
static int name_likeness(const Naming *tax, const Naming *factor) {
    enum { SHORT_NAME = 3 }; /* in words */
    static const char *const prefixes[] = {"t", "tf", "tfe", "tx", "tax"};
    if (!tax->words.count || !factor->words.count)
        return 0;
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(tax->letters, prefixes[i]) &&
            text_equal(tax->letters + strlen(prefixes[i]), factor->letters))
            return 2;
    if (tax->words.count < 2)
        return 0;
    if (text_equal(tax->letters + strlen(tax->words.items[0]), factor->letters + strlen(factor->words.items[0])))
        return 2;
    return factor->words.count <= SHORT_NAME &&
           text_equal(tax->words.items[tax->words.count - 1], factor->words.items[factor->words.count - 1]);
}

static bool pays_only_government(const Fit *fit, int account) {
    return fit_share(fit, account, PAYS, KIND_BIT(KIND_GOVERNMENT)) > ALL;
}

/* Of several that are named alike, such as zones 1 to 18, it is the one whose name ends most like the tax's. */
static double common_ending(const char *one, const char *other) {
    size_t ones = strlen(one), others = strlen(other), length = 0;
    while (length < ones && length < others && one[ones - 1 - length] == other[others - 1 - length])
        length++;
    return (double)length / (double)(others + 1);
}

int taxed_namesake(const Fit *fit, int account) {
    Kinds takers = KIND_BIT(KIND_GOVERNMENT) | (fit->namings[account].signs[KIND_TAX] ? KIND_BIT(KIND_POOL) : 0);
    if (fit_share(fit, account, RECEIVES, KIND_BIT(KIND_ACTIVITY) | KIND_BIT(KIND_SECTOR)) < NEARLY_ALL ||
        fit_share(fit, account, PAYS, takers | KIND_BIT(KIND_UNKNOWN)) < ALL)
        return -1;
    int found = -1;
    double best = 0;
    for (int i = 0; i < fit->flows->count; i++) {
        if (i == account || fit->kinds[i] != KIND_FACTOR || pays_only_government(fit, i))
            continue;
        double like = name_likeness(&fit->namings[account], &fit->namings[i]);
        like += like > 0 ? common_ending(fit->namings[account].name, fit->namings[i].name) : 0;
        if (like >= best) {
            found = like > best ? i : -1;
            best = like;
        }
    }
    return found;
}

static BaseFit fit_to_factor(const Fit *fit, const Bases *bases, int account, int factor, double *employed) {
    Links users = fit->flows->links[RECEIVES][factor];
    for (int k = 0; k < users.count; k++)
        employed[users.items[k].partner] = fabs(users.items[k].value);
    BaseFit result =
        fit_to_base(fit->flows->links[RECEIVES][account], employed, 1, users.size, bases->amounts[ON_SALES]);
    for (int k = 0; k < users.count; k++)
        employed[users.items[k].partner] = 0;
    return result;
}

/* Its namesake, or else the one that it follows best, among those that its name could mean if there are any. */
static void find_factor(Arena *arena, const Fit *fit, const Bases *bases, const Role *roles, int account, Levy *levy) {
    const Naming *naming = &fit->namings[account];
    RoleSet specific = ROLE_BIT(ROLE_LABOUR) | ROLE_BIT(ROLE_CAPITAL) | ROLE_BIT(ROLE_LAND);
    RoleSet named = roles_named(naming) & specific;
    if (naming->words.count > 2) /* the L of LGovVAT is no labour */
        named &= naming->roles[TERM_WORD] | naming->roles[TERM_QUALIFIER] | naming->roles[TERM_CODE];
    named = named ? named : naming->taxed_factors & specific;
    int namesake = taxed_namesake(fit, account), unspecific = 0;
    for (int i = 0; i < fit->flows->count; i++) {
        levy->factors_named += role_set_has(named, roles[i]) && fit->kinds[i] == KIND_FACTOR;
        unspecific += roles[i] == ROLE_FACTOR;
    }
    RoleSet offered = levy->factors_named ? named : roles_selected_by(ROLE_FACTOR);
    if (named && !levy->factors_named && unspecific > 1)
        levy->factors_named = unspecific;
    Arena *scratch = arena_new(arena);
    double *employed = NEW(scratch, double, fit->flows->count), best = -INFINITY;
    for (int i = 0; i < fit->flows->count; i++) {
        bool is_offered = namesake >= 0 ? i == namesake : role_set_has(offered, roles[i]);
        if (!is_offered || i == account || fit->kinds[i] != KIND_FACTOR)
            continue;
        BaseFit on_factor = fit_to_factor(fit, bases, account, i, employed);
        if (on_factor.evenness - 2 * on_factor.lacking > best) {
            best = on_factor.evenness - 2 * on_factor.lacking;
            levy->factor = i;
            levy->fits[ON_FACTOR] = on_factor;
        }
    }
    levy->is_namesake = namesake >= 0;
    levy->is_sure = levy->is_namesake || levy->factors_named == 1 || levy->fits[ON_FACTOR].is_uniform ||
                    fit->counts[KIND_FACTOR] == 1;
    arena_free(scratch);
}

Levy levy_of(Arena *arena, const Fit *fit, const Bases *bases, const Role *roles, int account) {
    Levy levy = {.factor = -1};
    for (Base base = 0; base < ON_FACTOR; base++)
        levy.fits[base] = fit_to_base(fit->flows->links[RECEIVES][account], bases->amounts[base], bases->reach[base],
                                      bases->totals[base], bases->amounts[ON_SALES]);
    find_factor(arena, fit, bases, roles, account, &levy);
    return levy;
}

static bool charges_commodities(const Fit *fit, int account) {
    return (fit->kinds[account] == KIND_MARGIN || kind_is_production(fit->kinds[account])) &&
           fit->kinds[account] != KIND_ACTIVITY && fit->flows->links[RECEIVES][account].count > 1 &&
           fit_share(fit, account, RECEIVES, KIND_BIT(KIND_COMMODITY) | KIND_BIT(KIND_EXPORT_GOOD)) > ALL;
}

static Role margin_of_letter(char letter) {
    if (letter == 'd')
        return ROLE_MARGIN_DOMESTIC;
    if (letter == 'e')
        return ROLE_MARGIN_EXPORT;
    return letter == 'm' ? ROLE_MARGIN_IMPORT : ROLE_NONE;
}

Role margin_by_letter(const Fit *fit, int account) {
    const char *name = fit->namings[account].letters;
    if (!charges_commodities(fit, account))
        return ROLE_NONE;
    for (int i = 0; i < fit->flows->count; i++) {
        const char *other = fit->namings[i].letters;
        int place = 0;
        while (name[place] && name[place] == other[place])
            place++;
        if (place > 0 && margin_of_letter(name[place]) && margin_of_letter(other[place]) &&
            text_equal(name + place + 1, other + place + 1) && charges_commodities(fit, i))
            return margin_of_letter(name[place]);
    }
    return ROLE_NONE;
}
