/* One short function for each measure, and the table that names them. */
#include "sam/roles/measures.h"

#include <math.h>

static const double SOME = 0.02; /* of an account's receipts or payments */
/* The costs at which these measures stop growing. That of a whole SAM grows with its number of accounts. */
static const double HOPELESS = 15, WORST_HABITS = 6, WORST_MISFIT = 15, WORST_MISFIT_OF_EACH = 0.5;

static bool is_vouched_for(const Appraisal *appraisal, int account) {
    Kind kind = appraisal->solution.fit->kinds[account];
    return kind != KIND_UNKNOWN && (sam_role(appraisal->evidence->sam, account) != ROLE_NONE ||
                                    appraisal->evidence->namings[account].signs[kind] >= SIGN_CLEAR);
}

Appraisal appraise(Arena *arena, const Evidence *evidence) {
    int count = evidence->flows.count;
    Appraisal appraisal = {.arena = arena,
                           .evidence = evidence,
                           .solution = search_kinds(arena, evidence, INFINITY),
                           .roles = NEW(arena, Role, count),
                           .ill_fits = NEW(arena, double, count),
                           .levies = NEW(arena, Levy *, count),
                           .block_kinds = arena_allocate(arena, (size_t)count, sizeof *appraisal.block_kinds)};
    const Fit *fit = appraisal.solution.fit;
    appraisal.bases = bases_of(arena, fit);
    appraisal.payments_cost = fit_cost_of_payments(fit);
    for (int i = 0; i < count; i++) {
        appraisal.roles[i] = sam_role(evidence->sam, i);
        appraisal.factor_income += fit->kinds[i] == KIND_FACTOR ? flows_size(fit->flows, i) : 0;
        appraisal.block_kinds[evidence->blocks.block_of[i]][fit->kinds[i]]++;
        if (fit->kinds[i] != KIND_UNKNOWN)
            appraisal.ill_fits[i] = fmin(1, fit_habit_cost(fit, i, fit->kinds[i], NULL) / WORST_HABITS +
                                                fit_odd_share(fit, i, fit->kinds[i], RARELY));
        appraisal.named[fit->kinds[i]] += is_vouched_for(&appraisal, i);
    }
    int kinds = 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (!kind_is_production(kind) && fit->counts[kind]) {
            kinds++;
            appraisal.vouched += appraisal.named[kind] > 0;
        }
    appraisal.vouched /= fmax(kinds, 1);
    return appraisal;
}

const Levy *appraised_levy(const Appraisal *appraisal, int account) {
    if (!appraisal->levies[account]) {
        Levy levy = levy_of(appraisal->arena, appraisal->solution.fit, &appraisal->bases, appraisal->roles, account);
        appraisal->levies[account] = COPY(appraisal->arena, &levy, 1);
    }
    return appraisal->levies[account];
}

static const Fit *fit_of(Supposition supposed) {
    return supposed.appraisal->solution.fit;
}

static const Naming *naming_of(Supposition supposed, int account) {
    return &fit_of(supposed)->namings[account];
}

/* Another account that the best reading gives the kind supposed. */
static bool is_fellow(Supposition supposed, int other) {
    return other != supposed.account && fit_of(supposed)->kinds[other] == supposed.kind;
}

static double share_with(Supposition supposed, const ClueMeasure *measure) {
    return fit_share(fit_of(supposed), supposed.account, (Direction)measure->variant, measure->kinds);
}

static double main_share(Supposition supposed, const ClueMeasure *measure) {
    return main_link(fit_of(supposed)->flows->links[measure->variant][supposed.account]).share;
}

static double negative(Supposition supposed, const ClueMeasure *measure) {
    return negative_share(fit_of(supposed)->flows->links[measure->variant][supposed.account]);
}

static double from_imports(Supposition supposed, const ClueMeasure *measure) {
    (void)measure;
    const Fit *fit = fit_of(supposed);
    Links payers = fit->flows->links[RECEIVES][supposed.account];
    Kinds makers = KIND_BIT(KIND_ACTIVITY) | KIND_BIT(KIND_SUPPLY) | KIND_BIT(KIND_FACTOR);
    double share = 0;
    for (int k = 0; k < payers.count; k++) {
        int good = payers.items[k].partner;
        if (supposed.appraisal->bases.amounts[ON_IMPORTS][good] > 0 && fit_share(fit, good, PAYS, makers) < SOME)
            share += payers.items[k].share;
    }
    return share;
}

static double economy_has(Supposition supposed, const ClueMeasure *measure) {
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (measure->kinds & KIND_BIT(kind) && fit_of(supposed)->counts[kind])
            return 1;
    return 0;
}

enum {
    ALWAYS,
    SIZE,
    ALONE,
    FITTED,
    EXTRA_COST,
    BROKEN_HABITS,
    ODD_PAYMENTS,
    MISFIT,
    ILL_FITTED,
    NAMED_ELSEWHERE,
    VOUCHED,
    BLOCK_FITS
};

static double of_fit(Supposition supposed, const ClueMeasure *measure) {
    const Appraisal *appraisal = supposed.appraisal;
    const Fit *fit = fit_of(supposed);
    int account = supposed.account, block = fit->blocks->block_of[account];
    bool fitted = fit->kinds[account] == supposed.kind;
    switch (measure->variant) {
    case SIZE:
        return appraisal->factor_income > 0 ? fmin(1, flows_size(fit->flows, account) / appraisal->factor_income) : 0;
    case ALONE:
        return fit->counts[supposed.kind] == fitted;
    case FITTED:
        return fitted;
    case EXTRA_COST:
        return fmax(0, fmin(appraisal->solution.extra[account][supposed.kind], HOPELESS));
    case BROKEN_HABITS:
        return fmin(1, fit_habit_cost(fit, account, supposed.kind, NULL) / WORST_HABITS);
    case ODD_PAYMENTS:
        return fit_odd_share(fit, account, supposed.kind, RARELY);
    case MISFIT:
        return fmin(1, appraisal->payments_cost / (WORST_MISFIT + WORST_MISFIT_OF_EACH * fit->flows->by_size.count));
    case ILL_FITTED:
        return appraisal->ill_fits[account];
    case NAMED_ELSEWHERE:
        return appraisal->named[supposed.kind] > (fitted && is_vouched_for(appraisal, account));
    case VOUCHED:
        return appraisal->vouched;
    case BLOCK_FITS: /* so a small block says less */
        return (double)(appraisal->block_kinds[block][supposed.kind] - fitted) / fit->blocks->members[block].count;
    default:
        return 1;
    }
}

static double investment_of(const Fit *fit, int account) {
    Kinds goods = KIND_BIT(KIND_COMMODITY) | KIND_BIT(KIND_SECTOR);
    return fit_share(fit, account, PAYS, goods) * fit->flows->links[PAYS][account].size;
}

static double base_score(BaseFit fit) {
    return fit.picking + fit.evenness - (fit.lacking > 0) - fit.lacking;
}

static RoleSet roles_meant(Supposition supposed, const ClueMeasure *measure) {
    return measure->roles ? measure->roles : ROLE_BIT(supposed.role);
}

enum {
    INVESTS_MORE,
    SHARES_SUPPLIER,
    OUTDOES,
    HAS_WORD,
    HAS_CODE,
    IS_GIVEN,
    IS_ON_BUYERS,
    IS_ON_HOME_SALES,
    IS_NAMESAKE
};

static bool fellow_is_so(Supposition supposed, const ClueMeasure *measure, int other) {
    const Appraisal *appraisal = supposed.appraisal;
    const Fit *fit = fit_of(supposed);
    const Links *paid = fit->flows->links[PAYS];
    RoleSet roles = roles_meant(supposed, measure);
    switch (measure->variant) {
    case INVESTS_MORE:
        return investment_of(fit, other) > investment_of(fit, supposed.account);
    case SHARES_SUPPLIER:
        return main_link(paid[other]).partner == main_link(paid[supposed.account]).partner;
    case OUTDOES:
        return base_score(appraised_levy(appraisal, other)->fits[measure->base]) >
               base_score(appraised_levy(appraisal, supposed.account)->fits[measure->base]);
    case HAS_WORD:
        return (fit->namings[other].roles[TERM_WORD] | fit->namings[other].roles[TERM_QUALIFIER] |
                ROLE_BIT(sam_role(appraisal->evidence->sam, other))) &
               roles;
    case IS_ON_BUYERS:
        return fit_share(fit, other, RECEIVES, KIND_BIT(KIND_SAVINGS)) > SOME &&
               fit_share(fit, other, RECEIVES, KIND_BIT(KIND_COMMODITY) | KIND_BIT(KIND_SECTOR)) < SOME;
    case IS_ON_HOME_SALES:
        return fit_share(fit, other, RECEIVES, KIND_BIT(KIND_COMMODITY) | KIND_BIT(KIND_SECTOR)) > SOME &&
               !((roles_named(&fit->namings[other]) | ROLE_BIT(sam_role(appraisal->evidence->sam, other))) &
                 (ROLE_BIT(ROLE_IMPORT_TAX) | ROLE_BIT(ROLE_EXPORT_TAX)));
    case IS_GIVEN:
        return role_set_has(roles, sam_role(appraisal->evidence->sam, other));
    case HAS_CODE:
        return fit->namings[other].roles[TERM_CODE] & roles;
    default:
        return appraised_levy(appraisal, other)->is_namesake;
    }
}

static double any_fellow(Supposition supposed, const ClueMeasure *measure) {
    for (int other = 0; other < fit_of(supposed)->flows->count; other++)
        if (is_fellow(supposed, other) && fellow_is_so(supposed, measure, other))
            return 1;
    return 0;
}

static double no_fellow(Supposition supposed, const ClueMeasure *measure) {
    return 1 - any_fellow(supposed, measure);
}

enum { HEADING = TERM_TYPES, ANY_TERM, JOINS, KIND_NAMED, KIND_CLEARLY_NAMED };

static double of_labels(Supposition supposed, const ClueMeasure *measure) {
    const Naming *naming = naming_of(supposed, supposed.account);
    RoleSet roles = roles_meant(supposed, measure);
    switch (measure->variant) {
    case HEADING:
        return (naming->heading_roles & roles) != 0;
    case ANY_TERM:
        return (roles_named(naming) & roles) != 0;
    case JOINS:
        return naming->joins;
    case KIND_NAMED:
        return naming->signs[supposed.kind] || naming->headed & KIND_BIT(supposed.kind) ||
               sam_role(supposed.appraisal->evidence->sam, supposed.account) != ROLE_NONE;
    case KIND_CLEARLY_NAMED:
        return naming->signs[supposed.kind] >= SIGN_CLEAR;
    default:
        return (naming->roles[measure->variant] & roles) != 0;
    }
}

static double textbook_initial(Supposition supposed, const ClueMeasure *measure) {
    const Fit *fit = fit_of(supposed);
    char own = naming_of(supposed, supposed.account)->letters[0], other = '\0';
    for (int i = 0; fit->counts[KIND_FACTOR] == 2 && i < fit->flows->count; i++)
        if (is_fellow(supposed, i))
            other = fit->namings[i].letters[0];
    RoleSet roles = roles_meant(supposed, measure);
    return (own == 'l' && other == 'k' && role_set_has(roles, ROLE_LABOUR)) ||
           (own == 'k' && other == 'l' && role_set_has(roles, ROLE_CAPITAL));
}

static double margin_letter(Supposition supposed, const ClueMeasure *measure) {
    Role role = margin_by_letter(fit_of(supposed), supposed.account);
    return role != ROLE_NONE && (supposed.role == ROLE_NONE || role_set_has(roles_meant(supposed, measure), role));
}

static double namesake(Supposition supposed, const ClueMeasure *measure) {
    (void)measure;
    return taxed_namesake(fit_of(supposed), supposed.account) >= 0;
}

enum { LACKS, PICKS, EVEN, UNEVEN, IS_UNIFORM, RATE, COVERS, NAMES_FACTORS, NAMES_ONE_FACTOR };

static double of_levy(Supposition supposed, const ClueMeasure *measure) {
    const Levy *levy = appraised_levy(supposed.appraisal, supposed.account);
    BaseFit fit = levy->fits[measure->base];
    const double values[] = {[LACKS] = fit.lacking,
                             [PICKS] = fit.picking,
                             [EVEN] = fmax(0, fit.evenness),
                             [UNEVEN] = fmax(0, -fit.evenness),
                             [IS_UNIFORM] = fit.is_uniform,
                             [RATE] = fit.rate,
                             [COVERS] = fit.covering,
                             [NAMES_FACTORS] = levy->factors_named > 0,
                             [NAMES_ONE_FACTOR] = levy->factors_named == 1};
    return values[measure->variant];
}

typedef enum { TAKES_ROLES, TAKES_KINDS, TAKES_BASE } Operand;

static const struct {
    const char *name;
    double (*of)(Supposition supposed, const ClueMeasure *measure);
    int variant;
    Operand operand;
} known_measures[] = {{"from", share_with, RECEIVES, TAKES_KINDS},
                      {"to", share_with, PAYS, TAKES_KINDS},
                      {"main-payer", main_share, RECEIVES},
                      {"main-payee", main_share, PAYS},
                      {"negative", negative, RECEIVES},
                      {"falls", negative, PAYS},
                      {"economy-has", economy_has, 0, TAKES_KINDS},
                      {"always", of_fit, ALWAYS},
                      {"size", of_fit, SIZE},
                      {"alone", of_fit, ALONE},
                      {"fitted", of_fit, FITTED},
                      {"extra-cost", of_fit, EXTRA_COST},
                      {"broken-habits", of_fit, BROKEN_HABITS},
                      {"odd-payments", of_fit, ODD_PAYMENTS},
                      {"ill-fitted", of_fit, ILL_FITTED},
                      {"misfit", of_fit, MISFIT},
                      {"kind-named-elsewhere", of_fit, NAMED_ELSEWHERE},
                      {"vouched", of_fit, VOUCHED},
                      {"block-fits", of_fit, BLOCK_FITS},
                      {"largest-investor", no_fellow, INVESTS_MORE},
                      {"shares-supplier", any_fellow, SHARES_SUPPLIER},
                      {"last-on-goods", no_fellow, IS_ON_HOME_SALES},
                      {"from-imports", from_imports},
                      {"buyers-pay", any_fellow, IS_ON_BUYERS},
                      {"outdone", any_fellow, OUTDOES, TAKES_BASE},
                      {"another-word", any_fellow, HAS_WORD},
                      {"another-code", any_fellow, HAS_CODE},
                      {"another-given", any_fellow, IS_GIVEN},
                      {"another-namesake", any_fellow, IS_NAMESAKE},
                      {"code", of_labels, TERM_CODE},
                      {"word", of_labels, TERM_WORD},
                      {"mark", of_labels, TERM_MARK},
                      {"qualifier", of_labels, TERM_QUALIFIER},
                      {"general", of_labels, TERM_GENERAL},
                      {"heading", of_labels, HEADING},
                      {"named", of_labels, ANY_TERM},
                      {"joins", of_labels, JOINS},
                      {"kind-named", of_labels, KIND_NAMED},
                      {"kind-clearly-named", of_labels, KIND_CLEARLY_NAMED},
                      {"textbook-initial", textbook_initial},
                      {"margin-letter", margin_letter},
                      {"namesake", namesake},
                      {"lacks", of_levy, LACKS, TAKES_BASE},
                      {"picks", of_levy, PICKS, TAKES_BASE},
                      {"even", of_levy, EVEN, TAKES_BASE},
                      {"uneven", of_levy, UNEVEN, TAKES_BASE},
                      {"uniform", of_levy, IS_UNIFORM, TAKES_BASE},
                      {"rate", of_levy, RATE, TAKES_BASE},
                      {"covers", of_levy, COVERS, TAKES_BASE},
                      {"names-factors", of_levy, NAMES_FACTORS},
                      {"names-one-factor", of_levy, NAMES_ONE_FACTOR}};

static void read_operand(ClueMeasure *measure, const Knowledge *knowledge, RuleLine rule, Texts words,
                         Operand operand) {
    static const char *const bases[BASE_COUNT] = {"imports", "exports", "sales", "factor"};
    if (operand == TAKES_KINDS) {
        measure->kinds = kinds_listed(knowledge, rule, words, 1);
    } else if (operand == TAKES_BASE) {
        int base = text_position(bases, BASE_COUNT, words.items[words.count - 1]);
        if (base < 0)
            rule_refuse(rule, words.items[words.count - 1]);
        measure->base = (Base)base;
    } else {
        measure->roles = roles_listed(rule, words, 1);
    }
}

static Texts after_first(Texts words) {
    return (Texts){.items = words.items + 1, .count = words.count - 1};
}

ClueMeasure measure_read(Arena *arena, const Knowledge *knowledge, RuleLine rule, const char *text) {
    static const char *const amounts[] = {"any", "some", "mostly", "all"};
    const double thresholds[] = {1e-6, SOME, 0.5, 0.999};
    Texts words = text_split(arena, text, ' ');
    ClueMeasure measure = {.is_denied = words.count > 1 && text_equal(words.items[0], "not")};
    words = measure.is_denied ? after_first(words) : words;
    int amount = words.count > 1 ? text_position(amounts, COUNT_OF(amounts), words.items[0]) : -1;
    if (amount >= 0) {
        measure.above = thresholds[amount];
        words = after_first(words);
    }
    for (int k = 0; k < COUNT_OF(known_measures); k++)
        if (text_equal(known_measures[k].name, words.items[0])) {
            measure.of = known_measures[k].of;
            measure.variant = known_measures[k].variant;
            read_operand(&measure, knowledge, rule, words, known_measures[k].operand);
            return measure;
        }
    rule_refuse(rule, text);
}

double measure_value(const ClueMeasure *measure, Supposition supposed) {
    double value = measure->of(supposed, measure);
    if (measure->above > 0)
        value = value > measure->above;
    return measure->is_denied ? 1 - value : value;
}
