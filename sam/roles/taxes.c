/* Gives each tax its role from who pays it, what its name says, and whether it follows imports, exports or a factor. */
#include "sam/roles/taxes.h"

#include <math.h>

#include "sam/roles/guesser.h"

/* Of a trade tax: the share of its revenue that may have no trade behind it, if its name says nothing or says so. */
static const double STRAY = 0.02, STRAY_IF_NAMED = 0.25;
static const double HIGHEST_TARIFF = 1, HIGHEST_EXPORT_TAX = 0.25; /* on average */
/* Of the evidence that a tax follows a base. */
static const double RULED_OUT = -8, POSSIBLE = -1, LIKELY = 3, CERTAIN = 6;

static const RoleSet ON_TRADE = ROLE_BIT(ROLE_IMPORT_TAX) | ROLE_BIT(ROLE_EXPORT_TAX);
static const RoleSet ON_SALES = ROLE_BIT(ROLE_SALES_TAX) | ROLE_BIT(ROLE_EXCISE_TAX) | ROLE_BIT(ROLE_WATER_TAX);
static const RoleSet ON_PRODUCERS =
    ROLE_BIT(ROLE_PRODUCTION_TAX) | ROLE_BIT(ROLE_VALUE_ADDED_TAX) | ROLE_BIT(ROLE_FACTOR_USE_TAX);

typedef struct {
    int account;
    Links receipts;
    const double *from; /* shares of its receipts, by kind */
    const Naming *naming;
    RoleSet named; /* the roles that its name suggests and its payers allow */
    BaseFit on_imports, on_exports;
    Guess *guess;
} Tax;

typedef struct {
    Arena *arena;
    const Fit *fit;
    const Bases *bases;
    Guess *guesses;
    VECTOR(Tax) taxes;
    int on_producers; /* how many of them activities or sectors pay */
    int on_goods;     /* how many of them commodities pay most of */
    bool buyers_pay;  /* some fall on investment and on no good */
} Assessor;

static double from_goods(const Tax *tax) {
    return tax->from[KIND_COMMODITY] + tax->from[KIND_SECTOR];
}

static double from_producers(const Tax *tax) {
    return tax->from[KIND_ACTIVITY] + tax->from[KIND_SECTOR];
}

static bool is_nameless(const Tax *tax) {
    return tax->naming->for_kind[KIND_TAX] == 0 && !tax->named;
}

static Role role_by_payer(const Tax *tax) {
    double institutions = tax->from[KIND_HOUSEHOLD] + tax->from[KIND_ENTERPRISE];
    if (tax->from[KIND_COMMODITY] > ALL)
        return ROLE_SALES_TAX;
    if (tax->from[KIND_ACTIVITY] > ALL)
        return ROLE_PRODUCTION_TAX;
    if (tax->from[KIND_FACTOR] > ALL)
        return ROLE_FACTOR_INCOME_TAX;
    bool on_incomes = from_goods(tax) + tax->from[KIND_ACTIVITY] + tax->from[KIND_SAVINGS] < 1 - ALL;
    return on_incomes && institutions > MOST ? ROLE_DIRECT_TAX : ROLE_TAX;
}

static bool could_be_tariff(const Tax *tax) {
    return from_goods(tax) > 1 - STRAY && tax->on_imports.baseless <= STRAY && tax->on_imports.rate <= HIGHEST_TARIFF &&
           tax->on_imports.evidence > RULED_OUT;
}

static bool could_be_export_tax(const Tax *tax) {
    return from_goods(tax) > 1 - STRAY && !tax->on_exports.baseless_payers &&
           tax->on_exports.rate <= HIGHEST_EXPORT_TAX && tax->on_exports.evidence > RULED_OUT;
}

static bool follows_imports(const Tax *tax, double evidence) {
    return could_be_tariff(tax) && !tax->on_imports.baseless_payers && tax->on_imports.evidence >= evidence;
}

static RoleSet marked_roles(const bool *marks, RoleSet offered) {
    RoleSet roles = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (marks[role] && role_set_has(offered, role))
            roles |= ROLE_BIT(role);
    return roles;
}

/* Words for trade and for the home market in one name. "Indirect taxes on imports" are a tariff, and "taxes on
 * production and imports" are all indirect taxes. "VAT on imports", "export tariffs" and "sales taxes and tariffs" may
 * be either. */
static RoleSet weigh_trade_words(const Tax *tax, RoleSet named, RoleSet offered) {
    const Naming *naming = tax->naming;
    RoleSet spelt_out = marked_roles(naming->spelt_out, offered);
    if (!(spelt_out & ON_TRADE))
        return named;
    bool production_leads = naming->for_role[ROLE_PRODUCTION_TAX] > naming->for_role[ROLE_IMPORT_TAX];
    if (naming->joins && production_leads)
        return role_set_has(named, ROLE_IMPORT_TAX) ? offered & ROLE_BIT(ROLE_SALES_TAX) : named;
    if (naming->joins || (spelt_out & ON_TRADE) == ON_TRADE)
        return named | spelt_out;
    bool is_narrowed = named & ON_TRADE && !marked_roles(naming->exact, named & ~ON_TRADE);
    if (is_narrowed && (could_be_tariff(tax) || could_be_export_tax(tax)))
        return named & ON_TRADE;
    return named & ON_TRADE ? named : named | (spelt_out & ON_TRADE);
}

/* A name that allows a trade tax among others is read as one only if the payments allow that too. */
static RoleSet roles_named(const Tax *tax) {
    RoleSet offered = 0;
    if (from_goods(tax) > MOST)
        offered |= ON_TRADE;
    if (from_goods(tax) > STRAY)
        offered |= ON_SALES;
    if (from_producers(tax) > STRAY)
        offered |= ON_PRODUCERS;
    if (from_goods(tax) + tax->from[KIND_ACTIVITY] > 1 - ALL && tax->naming->spelt_out[ROLE_IMPORT_TAX])
        offered |= ROLE_BIT(ROLE_IMPORT_TAX);
    RoleSet named = weigh_trade_words(tax, best_named(tax->naming, offered), offered);
    if (named & ~ON_TRADE && !could_be_tariff(tax) && !(tax->naming->joins && tax->naming->spelt_out[ROLE_IMPORT_TAX]))
        named &= ~ROLE_BIT(ROLE_IMPORT_TAX);
    if (named & ~ON_TRADE && !could_be_export_tax(tax))
        named &= ~ROLE_BIT(ROLE_EXPORT_TAX);
    return named;
}

static Tax tax_new(const Assessor *assessor, int account) {
    const Fit *fit = assessor->fit;
    const Bases *bases = assessor->bases;
    Tax tax = {.account = account,
               .receipts = fit->flows->links[RECEIVES][account],
               .from = fit->profiles[account].share[RECEIVES],
               .naming = &fit->namings[account],
               .guess = &assessor->guesses[account]};
    tax.on_imports = fit_to_base(tax.receipts, bases->imports, bases->importing, bases->home_sales);
    tax.on_exports = fit_to_base(tax.receipts, bases->exports, bases->exporting, bases->home_sales);
    tax.named = roles_named(&tax);
    return tax;
}

static void doubt(Tax *tax, RoleSet rivals, const char *reason) {
    tax->guess->rivals = (tax->guess->rivals | rivals) & ~ROLE_BIT(tax->guess->role);
    if (!tax->guess->doubt)
        tax->guess->doubt = reason;
    tax->guess->matters = true;
}

/* Named as a tax on products, it is paid by those who buy them, as in a SAM at basic prices. */
static bool is_paid_by_buyers(const Tax *tax) {
    RoleSet named = best_named(tax->naming, ON_SALES | ON_PRODUCERS | ROLE_BIT(ROLE_DIRECT_TAX));
    return from_goods(tax) < 1 - ALL && tax->from[KIND_HOUSEHOLD] > STRAY && named & ON_SALES &&
           !role_set_has(named, ROLE_DIRECT_TAX) && (tax->naming->spelt_out[ROLE_SALES_TAX] || !(named & ON_PRODUCERS));
}

/* Its role if it is on neither imports nor exports. */
static Role domestic_role(const Tax *tax) {
    if (is_paid_by_buyers(tax))
        return ROLE_SALES_TAX;
    RoleSet named = tax->named & ~ON_TRADE & ~ROLE_BIT(ROLE_FACTOR_USE_TAX);
    Role role = role_set_first(named);
    if (!named || (named & ON_SALES && named & ON_PRODUCERS))
        return role_by_payer(tax);
    bool payer_decides = (role == ROLE_SALES_TAX || role == ROLE_PRODUCTION_TAX) && tax->from[KIND_SECTOR] < 1 - ALL;
    return payer_decides ? role_by_payer(tax) : role;
}

static void take_name(Tax *tax) {
    tax->guess->role = domestic_role(tax);
    if (!(tax->named & ON_TRADE))
        return;
    Role on_trade = role_set_first(tax->named & ON_TRADE);
    RoleSet otherwise = ROLE_BIT(tax->guess->role) | (tax->named & ON_TRADE);
    tax->guess->role = on_trade;
    if (tax->named != ROLE_BIT(on_trade))
        doubt(tax, otherwise, "its name and its payers allow either");
    else if (on_trade == ROLE_IMPORT_TAX && tax->on_imports.baseless > STRAY_IF_NAMED)
        doubt(tax, otherwise, "it is named like a tariff, but much of it is paid where there are no imports");
    else if (on_trade == ROLE_EXPORT_TAX && tax->on_exports.baseless > STRAY_IF_NAMED)
        doubt(tax, otherwise, "it is named like an export tax, but much of it is paid where there are no exports");
}

/* A code such as ctax stands for a tariff or a sales tax. Beside a tariff that is spelt out, it is the sales tax. */
static void settle_codes_beside_tariff(Assessor *assessor) {
    bool spelt_out = false;
    for (int t = 0; t < assessor->taxes.count; t++) {
        const Tax *tax = &assessor->taxes.items[t];
        if (tax->named == ROLE_BIT(ROLE_IMPORT_TAX) && tax->naming->spelt_out[ROLE_IMPORT_TAX] && !tax->guess->doubt)
            spelt_out = true;
    }
    for (int t = 0; spelt_out && t < assessor->taxes.count; t++) {
        Tax *tax = &assessor->taxes.items[t];
        if (tax->named != (ROLE_BIT(ROLE_IMPORT_TAX) | ROLE_BIT(ROLE_SALES_TAX)) ||
            tax->naming->spelt_out[ROLE_IMPORT_TAX] || follows_imports(tax, LIKELY))
            continue;
        tax->named = ROLE_BIT(ROLE_SALES_TAX);
        *tax->guess = (Guess){.role = domestic_role(tax), .subject = -1};
    }
}

static bool has_tariff(const Assessor *assessor) {
    for (int k = 0; k < assessor->fit->flows->by_size.count; k++)
        if (assessor->guesses[assessor->fit->flows->by_size.items[k]].role == ROLE_IMPORT_TAX)
            return true;
    return false;
}

/* A code such as mtax is not believed while another tax follows imports better. */
static void doubt_coded_tariffs(Assessor *assessor, const Tax *better) {
    for (int t = 0; t < assessor->taxes.count; t++) {
        Tax *tax = &assessor->taxes.items[t];
        if (tax->named == ROLE_BIT(ROLE_IMPORT_TAX) && !tax->naming->spelt_out[ROLE_IMPORT_TAX] && tax != better &&
            tax->on_imports.evidence < better->on_imports.evidence) {
            tax->guess->role = domestic_role(tax);
            doubt(tax, ROLE_BIT(ROLE_IMPORT_TAX), "it is named like a tariff, but another tax follows imports better");
        }
    }
}

/* A SAM seldom has two accounts for one tax on sectors, so a code such as IDT proves little beside another. */
static bool has_twin(const Assessor *assessor, const Tax *tax) {
    if (tax->from[KIND_SECTOR] < ALL || tax->naming->spelt_out[tax->guess->role])
        return false;
    for (int other = 0; other < assessor->fit->flows->count; other++)
        if (other != tax->account && assessor->fit->profiles[other].share[RECEIVES][KIND_SECTOR] > ALL &&
            assessor->guesses[other].role == tax->guess->role)
            return true;
    return false;
}

/* Where a tariff is known, another is suspected only on good evidence. Where none is, any tax may be it. */
static void find_tariffs(Assessor *assessor) {
    bool known = has_tariff(assessor);
    VECTOR(Tax *) suspects = {0};
    Tax *best = NULL;
    int likely = 0;
    for (int t = 0; t < assessor->taxes.count; t++) {
        Tax *tax = &assessor->taxes.items[t];
        bool suspect = known ? follows_imports(tax, LIKELY) : could_be_tariff(tax);
        if (tax->named)
            suspect = !known && (follows_imports(tax, CERTAIN) || (could_be_tariff(tax) && has_twin(assessor, tax)));
        if (!suspect)
            continue;
        PUSH(assessor->arena, suspects, tax);
        likely += follows_imports(tax, POSSIBLE);
        if (!best || tax->on_imports.evidence > best->on_imports.evidence)
            best = tax;
    }
    if (!best)
        return;
    bool certain = !known && !best->named && likely == 1 && follows_imports(best, CERTAIN);
    if (suspects.count == 1 || is_nameless(best) || follows_imports(best, LIKELY))
        best->guess->role = ROLE_IMPORT_TAX;
    if (certain)
        return;
    for (int s = 0; s < suspects.count; s++)
        doubt(suspects.items[s], ROLE_BIT(ROLE_IMPORT_TAX) | ROLE_BIT(domestic_role(suspects.items[s])),
              "it is paid by goods that are imported");
}

/* Where no tariff is in sight, an unnamed tax that goods pay beside another may be it, though others pay some too. */
static void suspect_shared_tariff(const Assessor *assessor, Tax *tax) {
    double from_others = 1 - from_goods(tax);
    if (!is_nameless(tax) || from_others >= MOST || from_others <= STRAY || tax->from[KIND_ACTIVITY] > 0 ||
        tax->on_imports.baseless > from_others + STRAY || assessor->on_goods < 2 || has_tariff(assessor))
        return;
    doubt(tax, ROLE_BIT(ROLE_IMPORT_TAX), "most of it is paid by goods that are imported");
}

static void suspect_export_tax(Tax *tax) {
    bool is_sure_tariff = tax->guess->role == ROLE_IMPORT_TAX && !tax->guess->doubt;
    if (tax->named || !could_be_export_tax(tax) || (is_sure_tariff && tax->on_exports.evidence < CERTAIN))
        return;
    if (tax->on_exports.evidence >= (is_nameless(tax) ? POSSIBLE : LIKELY))
        doubt(tax, ROLE_BIT(ROLE_EXPORT_TAX), "it is paid by goods that are exported");
}

typedef struct {
    int factor; /* or -1 */
    double spread;
} FactorFit;

/* Of the factors with these roles that every payer employs, the one on which the tax's rate varies least. */
static FactorFit closest_factor(const Assessor *assessor, const Tax *tax, RoleSet roles) {
    const Flows *flows = assessor->fit->flows;
    Arena *scratch = arena_new(assessor->arena);
    double *employed = NEW(scratch, double, flows->count);
    FactorFit best = {.factor = -1, .spread = INFINITY};
    for (int f = 0; f < flows->count; f++) {
        if (!role_set_has(roles, assessor->guesses[f].role))
            continue;
        Links users = flows->links[RECEIVES][f];
        for (int k = 0; k < users.count; k++)
            employed[users.items[k].partner] = fabs(users.items[k].value);
        double spread = spread_of_rates(tax->receipts, employed);
        if (spread < best.spread && fit_to_base(tax->receipts, employed, 1, employed).baseless <= STRAY)
            best = (FactorFit){.factor = f, .spread = spread};
        for (int k = 0; k < users.count; k++)
            employed[users.items[k].partner] = 0;
    }
    arena_free(scratch);
    return best;
}

/* The kind of factor that its name says it is on, as in "taxes on labour"; else none. */
static RoleSet factors_named(const Tax *tax) {
    RoleSet named = best_named(tax->naming, roles_selected_by(ROLE_FACTOR) & ~ROLE_BIT(ROLE_FACTOR));
    if (!named)
        named = tax->naming->taxed_factors;
    if (!named && role_set_has(tax->named, ROLE_FACTOR_USE_TAX))
        return roles_selected_by(ROLE_FACTOR);
    return named & ~ROLE_BIT(ROLE_WATER_RESOURCE);
}

static int count_with_roles(const Assessor *assessor, RoleSet roles) {
    int count = 0;
    for (int i = 0; i < assessor->fit->flows->count; i++)
        count += role_set_has(roles, assessor->guesses[i].role);
    return count;
}

/* Named after a factor, it is booked to the goods that the factor makes. So may a tax on capital goods be. */
static void suspect_tax_on_makers(const Assessor *assessor, Tax *tax) {
    RoleSet named = factors_named(tax);
    if (tax->from[KIND_COMMODITY] < ALL || count_with_roles(assessor, named) != 1 || (tax->named & ON_TRADE))
        return;
    int factor = 0;
    while (!role_set_has(named, assessor->guesses[factor].role))
        factor++;
    RoleSet otherwise = tax->guess->rivals | ROLE_BIT(tax->guess->role);
    *tax->guess = (Guess){.role = ROLE_FACTOR_USE_TAX, .subject = factor};
    doubt(tax, otherwise, "it is named after a factor, but commodities pay it");
}

static void find_taxed_factor(const Assessor *assessor, Tax *tax) {
    static const double UNIFORM = 0.02, FAR_MORE_EVEN = 2.5; /* of the spread of rates */
    RoleSet named = factors_named(tax);
    RoleSet offered = named ? named | ROLE_BIT(ROLE_FACTOR) : roles_selected_by(ROLE_FACTOR);
    bool employers_pay = from_producers(tax) > MOST && from_producers(tax) + tax->from[KIND_GOVERNMENT] > ALL;
    if (!employers_pay || (tax->named & ~ROLE_BIT(ROLE_FACTOR_USE_TAX) && !named))
        return;
    FactorFit closest = closest_factor(assessor, tax, count_with_roles(assessor, named) ? named : offered);
    if (closest.factor < 0)
        return;
    double on_output = spread_of_rates(tax->receipts, assessor->bases->total);
    bool uniform = tax->receipts.count > 2 && closest.spread < UNIFORM && on_output > 5 * UNIFORM;
    bool may_be_on_trade = (tax->guess->rivals | ROLE_BIT(tax->guess->role)) & ON_TRADE;
    bool factors_are_taxed = count_with_roles(assessor, ROLE_BIT(ROLE_FACTOR_USE_TAX)) > 0;
    bool follows_factor = tax->receipts.count > 2 && on_output > FAR_MORE_EVEN * fmax(closest.spread, UNIFORM);
    bool unexplained =
        follows_factor ||
        (is_nameless(tax) && (factors_are_taxed || (assessor->on_producers > 1 && closest.spread <= on_output)));
    if ((uniform && !may_be_on_trade) || (named && count_with_roles(assessor, named) == 1)) {
        *tax->guess = (Guess){.role = ROLE_FACTOR_USE_TAX, .subject = closest.factor};
    } else if (named || unexplained) {
        tax->guess->subject = closest.factor;
        doubt(tax, ROLE_BIT(ROLE_FACTOR_USE_TAX), "it may fall on output or on a factor");
    }
}

/* A sector is both a producer and a good, so who pays does not show whether imports bear the tax. But where final
 * buyers pay their own taxes on products, what sectors pay is a cost of production. */
static void suspect_sales_tax(const Assessor *assessor, Tax *tax) {
    double from_sectors = tax->from[KIND_SECTOR];
    bool name_leaves_it_open = !tax->named || (tax->named & ON_SALES && tax->named & ON_PRODUCERS);
    bool base_is_unknown = is_nameless(tax) ? from_sectors > STRAY : name_leaves_it_open && from_sectors > ALL;
    if (base_is_unknown && tax->guess->role == ROLE_TAX && (!assessor->buyers_pay || is_nameless(tax))) {
        tax->guess->role = ROLE_PRODUCTION_TAX;
        tax->guess->rivals &= ~ROLE_BIT(ROLE_PRODUCTION_TAX);
        doubt(tax, ROLE_BIT(ROLE_SALES_TAX), "sectors pay it, on their output or on their sales");
    }
}

void guess_taxes(Arena *arena, const Sam *sam, const Fit *fit, const Bases *bases, Guess *guesses) {
    Assessor assessor = {.arena = arena, .fit = fit, .bases = bases, .guesses = guesses};
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        int account = fit->flows->by_size.items[k];
        if (fit->kinds[account] != KIND_TAX || sam_role(sam, account) != ROLE_NONE ||
            guesses[account].role != ROLE_NONE)
            continue;
        Tax tax = tax_new(&assessor, account);
        take_name(&tax);
        assessor.on_producers += from_producers(&tax) > ALL;
        assessor.on_goods += tax.from[KIND_COMMODITY] > MOST;
        if (tax.from[KIND_SAVINGS] > STRAY && from_goods(&tax) < STRAY)
            assessor.buyers_pay = true;
        PUSH(arena, assessor.taxes, tax);
    }
    settle_codes_beside_tariff(&assessor);
    find_tariffs(&assessor);
    for (int t = 0; t < assessor.taxes.count; t++)
        if (assessor.taxes.items[t].guess->role == ROLE_IMPORT_TAX && assessor.taxes.items[t].guess->doubt)
            doubt_coded_tariffs(&assessor, &assessor.taxes.items[t]);
    for (int t = 0; t < assessor.taxes.count; t++) {
        suspect_shared_tariff(&assessor, &assessor.taxes.items[t]);
        suspect_export_tax(&assessor.taxes.items[t]);
        suspect_sales_tax(&assessor, &assessor.taxes.items[t]);
        find_taxed_factor(&assessor, &assessor.taxes.items[t]);
        suspect_tax_on_makers(&assessor, &assessor.taxes.items[t]);
    }
}
