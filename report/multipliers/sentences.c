/* Words an injection's effects with the digits that suit each figure. */
#include "report/multipliers/sentences.h"

#include <math.h>

#include "report/document/format.h"

enum { MOST_NAMED = 4 };
static const double NOTHING = 1e-9; /* of the injection's size */

static const char *amount_text(Arena *arena, double amount) {
    return format_number(arena, format_fitting(arena, (Format){0}, (Doubles){.items = &amount, .count = 1}), amount);
}

/* "a, b and c" */
static const char *joined(Arena *arena, Texts items, int most) {
    if (items.count < 2 || items.count > most)
        return text_list(arena, items.items, items.count, most);
    return text_format(arena, "%s and %s", text_list(arena, items.items, items.count - 1, most),
                       items.items[items.count - 1]);
}

const char *indicator_label(const Analysis *analysis, int indicator) {
    static const char *const labels[FIRST_SATELLITE] = {"Output", "Household income", "GDP at factor cost"};
    return indicator < FIRST_SATELLITE ? labels[indicator] : analysis->indicators.items[indicator].name;
}

static const char *cause_of(const Analysis *analysis, Injection injection) {
    const Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Texts accounts = {0};
    double net = 0, gross = 0;
    for (int i = 0; i < multipliers->size; i++) {
        net += injection.amounts[i];
        gross += fabs(injection.amounts[i]);
        if (injection.amounts[i] != 0)
            PUSH(arena, accounts, sam_name(multipliers->sam, i));
    }
    if (!accounts.count)
        return analysis->fixed.accounts.count ? "The change in supply" : "An injection of nothing";
    if (fabs(net) < NOTHING * gross)
        return text_format(arena, "Moving %s between %s", amount_text(arena, gross / 2),
                           joined(arena, accounts, MOST_NAMED));
    return text_format(arena, "%s %s%s %s %s", net > 0 ? "Injecting" : "Withdrawing",
                       fabs(net) < gross * (1 - NOTHING) ? "a net " : "", amount_text(arena, fabs(net)),
                       net > 0 ? "into" : "from", joined(arena, accounts, MOST_NAMED));
}

const char *injection_sentence(const Analysis *analysis, Injection injection) {
    static const char *const nouns[FIRST_SATELLITE] = {"output", "household income", "GDP at factor cost"};
    Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    const double *effect = respond(multipliers, multipliers->reach, injection.amounts, &analysis->fixed).effect;
    Texts changes = {0};
    double last_sign = 0;
    for (int k = 0; k < analysis->indicators.count; k++) {
        double change = indicator_total(analysis, k, effect), sign = copysign(1, change);
        const char *verb = sign == last_sign ? "" : sign > 0 ? "raises " : "lowers ";
        if (change == 0)
            continue;
        PUSH(arena, changes,
             text_format(arena, "%s%s by %s", verb, k < FIRST_SATELLITE ? nouns[k] : indicator_label(analysis, k),
                         amount_text(arena, fabs(change))));
        last_sign = sign;
    }
    return text_format(arena, "%s %s.", cause_of(analysis, injection),
                       changes.count ? joined(arena, changes, changes.count) : "changes no output or income");
}

const char *leakage_sentence(const Analysis *analysis, Injection injection) {
    enum { TAXES, SAVING, ABROAD, OTHER, LEAKS };
    static const char *const destinations[LEAKS] = {"taxes and government", "saving", "the rest of the world",
                                                    "other exogenous accounts"};
    Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Response response = respond(multipliers, multipliers->reach, injection.amounts, &analysis->fixed);
    double leaks[LEAKS] = {0}, size = 0;
    for (int i = 0; i < multipliers->size; i++) {
        Role role = sam_role(multipliers->sam, i);
        Family family = role_family(role);
        int kind = family == FAMILY_TAXES || role == ROLE_GOVERNMENT ? TAXES
                   : family == FAMILY_CAPITAL                        ? SAVING
                   : family == FAMILY_WORLD                          ? ABROAD
                                                                     : OTHER;
        leaks[kind] += multipliers->spends[i] ? 0 : response.effect[i];
        leaks[ABROAD] -= response.net_exports[i];
        size += fabs(injection.amounts[i]) + fabs(analysis->fixed.growth[i]);
    }
    Texts parts = {0};
    for (int kind = 0; kind < LEAKS; kind++)
        if (fabs(leaks[kind]) > NOTHING * size)
            PUSH(arena, parts,
                 text_format(arena, "%s%s for %s", leaks[kind] > 0 ? "+" : "", amount_text(arena, leaks[kind]),
                             destinations[kind]));
    return parts.count ? text_format(arena, "What leaks out is %s.", joined(arena, parts, LEAKS)) : NULL;
}

const char *assumption_sentence(const Analysis *analysis) {
    const Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Texts fixed = {0};
    for (int k = 0; k < analysis->fixed.accounts.count; k++)
        PUSH(arena, fixed, sam_name(multipliers->sam, analysis->fixed.accounts.items[k]));
    const char *supply =
        fixed.count ? text_format(arena, "that every supply but that of %s can grow", joined(arena, fixed, MOST_NAMED))
                    : "that every supply can grow";
    return text_format(
        arena, "This assumes that prices stay fixed, %s, that %s, and that nobody is taxed to pay for it.", supply,
        multipliers->reach == REACH_INDUCED ? "new incomes are spent as old ones are (Type II)"
                                            : "new incomes are not spent (Type I)");
}

const char *exogenous_sentence(const Analysis *analysis) {
    enum { MOST_EXOGENOUS = 12 };
    const Multipliers *multipliers = analysis->multipliers;
    Texts names = {0};
    for (int i = 0; i < multipliers->size; i++)
        if (!multipliers->spends[i] && multipliers->totals[i].flows > 0)
            PUSH(multipliers->arena, names, sam_name(multipliers->sam, i));
    return text_format(multipliers->arena, "These accounts are exogenous, so they do not spend what they receive: %s.",
                       joined(multipliers->arena, names, MOST_EXOGENOUS));
}
