#include "sam/check/check.h"

#include <math.h>

#include "base/number.h"
#include "sam/macro.h"

const char *const severity_names[] = {"error", "warning", "note"};

static const double DUST = 1e-12, TINY_SHARE = 1e-8;
enum { MOST_NAMED = 5 };

void check_add(Check *check, const char *code, Severity severity, Texts accounts, const char *message,
               const char *fix) {
    PUSH(check->arena, check->findings, (Finding){code, severity, accounts, message, fix});
    check->errors += severity == SEVERITY_ERROR;
}

/* An account's receipts from, and payments to, each role. */
typedef struct {
    Role role;
    Totals totals;
    double from[ROLE_COUNT], to[ROLE_COUNT], taxes, factors;
    bool connected;
} Profile;

typedef struct {
    const char *code;
    Severity severity;
    bool (*applies)(const Profile *account);
    const char *message, *fix;
} AccountRule;

static bool is_empty(const Profile *p) {
    return p->totals.flows == 0;
}

static bool is_one_sided(const Profile *p) {
    return (p->totals.receipts == 0) != (p->totals.payments == 0) && relative_gap(p->totals) > 0.999;
}

static bool is_disconnected(const Profile *p) {
    return !p->connected && !is_empty(p);
}

static bool re_exports(const Profile *p) {
    return p->role == ROLE_COMMODITY && p->from[ROLE_WORLD] - p->to[ROLE_EXPORT_TAX] - p->to[ROLE_MARGIN_EXPORT] >
                                            p->to[ROLE_ACTIVITY] + 1e-9 * p->totals.flows;
}

static bool lacks_factors(const Profile *p) {
    return p->role == ROLE_ACTIVITY && !is_empty(p) && p->factors == 0;
}

static bool lacks_output(const Profile *p) {
    return p->role == ROLE_ACTIVITY && !is_empty(p) && p->from[ROLE_COMMODITY] == 0;
}

static bool taxed_on_nothing(const Profile *p) {
    return p->role == ROLE_COMMODITY && ((p->to[ROLE_IMPORT_TAX] != 0 && p->to[ROLE_WORLD] == 0) ||
                                         (p->to[ROLE_EXPORT_TAX] != 0 && p->from[ROLE_WORLD] == 0));
}

static bool oddly_taxed(const Profile *p) {
    return !role_is_tax(p->role) && p->role != ROLE_NONE &&
           (p->taxes > 0.6 * p->totals.flows || p->taxes < -0.5 * p->totals.flows);
}

static bool saves_oddly(const Profile *p) {
    return p->role == ROLE_HOUSEHOLD && fabs(p->to[ROLE_SAVINGS]) > 0.6 * fabs(p->totals.receipts);
}

static const AccountRule account_rules[] = {
    {"one-sided", SEVERITY_ERROR, is_one_sided, "receives but pays nothing, or the reverse",
     "add the missing payment, or sam-balance --drop-stranded"},
    {"empty", SEVERITY_NOTE, is_empty, "has no cell", "sam-clean --drop-empty"},
    {"disconnected", SEVERITY_WARNING, is_disconnected, "has no link to the largest account",
     "look for a misspelt label"},
    {"re-exports", SEVERITY_WARNING, re_exports, "is exported beyond its output", "sam-clean --re-exports"},
    {"no-factors", SEVERITY_WARNING, lacks_factors, "is an activity that pays no factor",
     "check its role, or merge it with sam-aggregate --map"},
    {"no-output", SEVERITY_WARNING, lacks_output, "is an activity that sells no commodity",
     "check its role, or merge it with sam-aggregate --map"},
    {"tax-without-base", SEVERITY_WARNING, taxed_on_nothing, "pays a trade tax on no trade",
     "move the payment to a sales tax with sam-clean --move"},
    {"tax-rate", SEVERITY_WARNING, oddly_taxed, "has taxes above 60%, or subsidies above 50%, of its flows",
     "compare with the source"},
    {"saving-rate", SEVERITY_WARNING, saves_oddly, "saves or borrows over 60% of its income",
     "compare with the source"}};

static Profile *profile_accounts(const Check *check) {
    const Sam *sam = check->sam;
    Profile *profiles = NEW(check->arena, Profile, sam->accounts.count);
    int largest = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        profiles[i] = (Profile){sam_role(sam, i), check->totals[i]};
        largest = check->totals[i].flows > check->totals[largest].flows ? i : largest;
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row);
        profiles[cell.row].from[sam_role(sam, cell.column)] += cell.value;
        profiles[cell.column].to[receiver] += cell.value;
        profiles[cell.column].taxes += role_is_tax(receiver) ? cell.value : 0;
        profiles[cell.column].factors += role_is_factor(receiver) ? cell.value : 0;
    }
    for (bool grew = profiles[largest].connected = true; grew;) {
        grew = false;
        for (int k = 0; k < sam->cells.count; k++)
            if (profiles[sam->cells.items[k].row].connected != profiles[sam->cells.items[k].column].connected)
                grew = profiles[sam->cells.items[k].row].connected = profiles[sam->cells.items[k].column].connected =
                    true;
    }
    return profiles;
}

static void add_for_accounts(Check *check, const char *code, Severity severity, Texts names, const char *message,
                             const char *fix) {
    if (names.count)
        check_add(check, code, severity, names,
                  text_format(check->arena, "%s%s %s", names.count > 1 ? "each of " : "",
                              text_list(check->arena, names.items, names.count, MOST_NAMED), message),
                  fix);
}

static void check_accounts(Check *check, bool all_have_roles) {
    const Profile *profiles = profile_accounts(check);
    for (int r = 0; r < (all_have_roles ? COUNT_OF(account_rules) : 3); r++) { /* the first three need no roles */
        const AccountRule *rule = &account_rules[r];
        Texts names = {0};
        for (int i = 0; i < check->sam->accounts.count; i++)
            if (rule->applies(&profiles[i]))
                PUSH(check->arena, names, sam_name(check->sam, i));
        add_for_accounts(check, rule->code, rule->severity, names, rule->message, rule->fix);
    }
}

typedef enum {
    CELL_FINE,
    CELL_UNSUPPORTED,
    CELL_NEGATIVE_FACTOR,
    CELL_NEGATIVE,
    CELL_DUST,
    CELL_TINY,
    CELL_FAULTS
} CellFault;

static CellFault fault_of(const Check *check, Cell cell, const ModelNeeds *needs) {
    Role receiver = sam_role(check->sam, cell.row), payer = sam_role(check->sam, cell.column);
    if (needs && !needs->accepts[receiver][payer])
        return CELL_UNSUPPORTED;
    if (cell.value < 0 && payer == ROLE_ACTIVITY && role_is_factor(receiver))
        return CELL_NEGATIVE_FACTOR;
    if (cell.value < 0 && (receiver == ROLE_ACTIVITY || (receiver == ROLE_WORLD && payer == ROLE_COMMODITY) ||
                           (receiver == ROLE_COMMODITY && role_family(payer) != FAMILY_CAPITAL && payer != ROLE_NONE)))
        return CELL_NEGATIVE;
    if (fabs(cell.value) < DUST * fmin(check->totals[cell.row].flows, check->totals[cell.column].flows))
        return CELL_DUST;
    bool in_nest = role_is_factor(receiver) || receiver == ROLE_ACTIVITY || receiver == ROLE_WORLD;
    return in_nest && fabs(cell.value) < TINY_SHARE * check->totals[cell.column].flows ? CELL_TINY : CELL_FINE;
}

static void check_cells(Check *check, const ModelNeeds *needs) {
    Arena *arena = check->arena;
    const Sam *sam = check->sam;
    Texts cells[CELL_FAULTS] = {{0}}, accounts[CELL_FAULTS] = {{0}};
    bool *listed = NEW(arena, bool, CELL_FAULTS * sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        CellFault fault = fault_of(check, cell, needs);
        check->negative_cells += cell.value < 0;
        check->grand_total += cell.value;
        if (fault != CELL_FINE)
            PUSH(arena, cells[fault],
                 text_format(arena, "[%s, %s] = %s", sam_name(sam, cell.row), sam_name(sam, cell.column),
                             number_readable(arena, cell.value)));
        for (int side = 0; fault != CELL_FINE && side < 2; side++) {
            int account = side ? cell.column : cell.row;
            if (!listed[(int)fault * sam->accounts.count + account])
                PUSH(arena, accounts[fault], sam_name(sam, account));
            listed[(int)fault * sam->accounts.count + account] = true;
        }
    }
    const Finding kinds[CELL_FAULTS] = {
        [CELL_UNSUPPORTED] = {"unsupported-block",
                              SEVERITY_ERROR,
                              {0},
                              "the model has no such payment",
                              needs ? text_format(arena, "sam-clean --for %s", text_for_shell(arena, needs->model))
                                    : ""},
        [CELL_NEGATIVE_FACTOR] = {"negative-factor",
                                  needs ? SEVERITY_ERROR : SEVERITY_WARNING,
                                  {0},
                                  "negative factor payments",
                                  "sam-clean --negative-factors"},
        [CELL_NEGATIVE] = {"negative-cell",
                           SEVERITY_WARNING,
                           {0},
                           "negative output, use or trade",
                           "compare with the source; sam-clean --negate corrects a sign"},
        [CELL_DUST] = {"dust", SEVERITY_NOTE, {0}, "rounding left in place of zero", "sam-clean --set ROW,COLUMN=0"},
        [CELL_TINY] = {"tiny-share",
                       SEVERITY_NOTE,
                       {0},
                       "shares small enough to trouble a solver",
                       "merge the account with sam-aggregate --map"}};
    for (int fault = CELL_FINE + 1; fault < CELL_FAULTS; fault++)
        if (cells[fault].count)
            check_add(check, kinds[fault].code, kinds[fault].severity, accounts[fault],
                      text_format(arena, "%s: %s", kinds[fault].message,
                                  text_list(arena, cells[fault].items, cells[fault].count, MOST_NAMED)),
                      kinds[fault].fix);
}

static void check_balance(Check *check) {
    Texts unbalanced = {0};
    int worst = 0;
    for (int i = 0; i < check->sam->accounts.count; i++) {
        double gap = fabs(check->totals[i].receipts - check->totals[i].payments);
        worst = gap > check->largest_gap ? i : worst;
        check->largest_gap = fmax(check->largest_gap, gap);
        if (!(relative_gap(check->totals[i]) <= check->tolerance))
            PUSH(check->arena, unbalanced, sam_name(check->sam, i));
    }
    if (!unbalanced.count)
        return;
    check_add(check, "unbalanced", SEVERITY_ERROR, unbalanced,
              text_format(check->arena,
                          "%d account%s out of balance; the largest gap is in %s, which receives %s and pays %s",
                          unbalanced.count, unbalanced.count == 1 ? " is" : "s are", sam_name(check->sam, worst),
                          number_readable(check->arena, check->totals[worst].receipts),
                          number_readable(check->arena, check->totals[worst].payments)),
              "correct any mistake, then sam-balance");
    diagnose(check);
}

static void check_gdp(Check *check) {
    Arena *arena = check->arena;
    Macro macro = sam_macro(check->sam);
    const double *gdp = macro.values;
    bool agree = fabs(gdp[MACRO_GDP_INCOME] - gdp[MACRO_GDP_SPENDING]) +
                     fabs(gdp[MACRO_GDP_INCOME] - gdp[MACRO_GDP_PRODUCTION]) <=
                 1e-5 * fabs(gdp[MACRO_GDP_INCOME]);
    if (macro.known)
        check_add(check, "gdp", agree ? SEVERITY_NOTE : SEVERITY_WARNING, (Texts){0},
                  text_format(arena, "GDP is %s from incomes, %s from production and %s from spending",
                              number_readable(arena, gdp[MACRO_GDP_INCOME]),
                              number_readable(arena, gdp[MACRO_GDP_PRODUCTION]),
                              number_readable(arena, gdp[MACRO_GDP_SPENDING])),
                  agree ? "" : "balance the SAM, and check the roles");
}

/* A transposed SAM balances as well as a right one, but its factors pay activities. */
static void check_orientation(Check *check) {
    const Sam *sam = check->sam;
    double earned = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        Role receiver = sam_role(sam, sam->cells.items[k].row), payer = sam_role(sam, sam->cells.items[k].column);
        earned += sam->cells.items[k].value * ((role_is_factor(receiver) && payer == ROLE_ACTIVITY) -
                                               (role_is_factor(payer) && receiver == ROLE_ACTIVITY));
    }
    if (earned < 0)
        check_add(check, "transposed-matrix", SEVERITY_ERROR, (Texts){0},
                  "factors pay activities, so the rows seem to pay the columns", "sam-read --transpose");
}

Check *sam_check(Arena *arena, const Sam *sam, const ModelNeeds *needs, double tolerance) {
    Check *check = NEW(arena, Check, 1);
    *check = (Check){arena, sam, sam_totals(arena, sam), tolerance};
    Texts roleless = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_NONE && check->totals[i].flows > 0)
            PUSH(arena, roleless, sam_name(sam, i));
    check_orientation(check);
    check_balance(check);
    if (roleless.count < sam->accounts.count)
        add_for_accounts(check, "no-role", SEVERITY_WARNING, roleless, "has no role", "sam-read --guess-accounts");
    check_cells(check, needs);
    check_accounts(check, !roleless.count);
    check_gdp(check);
    return check;
}
