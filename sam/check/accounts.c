/* Findings on one account's receipts and payments. */
#include "sam/check/accounts.h"

#include <math.h>

#include "sam/clean/goods.h"

static const double LARGE = 0.02; /* of the largest account's flows */

/* An account's receipts from, and payments to, each role. */
typedef struct {
    Role role;
    Totals totals;
    double from[ROLE_COUNT], to[ROLE_COUNT], taxes, factors;
    const Good *good;
    bool connected, is_large;
} Profile;

typedef struct {
    const char *code;
    Severity severity;
    bool (*applies)(const Profile *account);
    const char *message, *fix;
    const char *consequence; /* or NULL */
    bool only_if_large;      /* an extreme rate is common in a small account, and there does no harm */
} AccountRule;

static bool is_empty(const Profile *p) {
    return p->totals.flows == 0;
}

static bool is_one_sided(const Profile *p) {
    return totals_are_one_sided(p->totals);
}

static bool is_disconnected(const Profile *p) {
    return !p->connected && !is_empty(p) && !p->totals.is_placeholder;
}

static bool re_exports(const Profile *p) {
    return p->role == ROLE_COMMODITY && is_re_exported(p->good);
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
    return !role_is_tax(p->role) && p->role != ROLE_NONE && p->role != ROLE_PASS_THROUGH &&
           (p->taxes > 0.6 * p->totals.flows || p->taxes < -0.5 * p->totals.flows);
}

static bool saves_oddly(const Profile *p) {
    return p->role == ROLE_HOUSEHOLD && fabs(p->to[ROLE_SAVINGS]) > 0.6 * fabs(p->totals.receipts);
}

enum { RULES_WITHOUT_ROLES = 3 }; /* they come first */

static const AccountRule account_rules[] = {
    {"one-sided", SEVERITY_ERROR, is_one_sided, "receives but pays nothing, or the reverse",
     "add the missing payment, or " OF_COMMAND("sam-balance") REMEDY("drop-stranded")},
    {"empty", SEVERITY_NOTE, is_empty, "has no cell", OF_COMMAND("sam-clean") REMEDY("drop-empty")},
    {"disconnected", SEVERITY_WARNING, is_disconnected, "has no link to the largest account",
     "look for a misspelt label", "so the model holds two economies"},
    {"re-exports", SEVERITY_WARNING, re_exports, "is exported beyond its output",
     OF_COMMAND("sam-clean") REMEDY("re-exports")},
    {"no-factors", SEVERITY_WARNING, lacks_factors, "is an activity that pays no factor",
     "check its role, or merge it with " OF_COMMAND("sam-aggregate") SETTING("map")},
    {"no-output", SEVERITY_WARNING, lacks_output, "is an activity that sells no commodity",
     "check its role, or merge it with " OF_COMMAND("sam-aggregate") SETTING("map")},
    {"tax-without-base", SEVERITY_WARNING, taxed_on_nothing, "pays a trade tax on no trade",
     "move the payment to a sales tax with " OF_COMMAND("sam-clean") SETTING("move"),
     "so the model taxes the good's other sales instead"},
    {"tax-rate", SEVERITY_WARNING, oddly_taxed, "has taxes above 60%, or subsidies above 50%, of its flows",
     "compare with the source", "and the model takes that for its rate", true},
    {"saving-rate", SEVERITY_WARNING, saves_oddly, "saves or borrows over 60% of its income", "compare with the source",
     "so its consumption moves far when saving rates do", true}};

/* Marks the accounts that payments link, either way, to the given one. */
static void mark_connected(const Sam *sam, Profile *profiles, int start) {
    profiles[start].connected = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (int k = 0; k < sam->cells.count; k++) {
            Profile *receiver = &profiles[sam->cells.items[k].row], *payer = &profiles[sam->cells.items[k].column];
            if (receiver->connected != payer->connected) {
                receiver->connected = payer->connected = true;
                grew = true;
            }
        }
    }
}

static Profile *profile_accounts(const Check *check) {
    const Sam *sam = check->sam;
    Profile *profiles = NEW(check->arena, Profile, sam->accounts.count);
    const Good *goods = goods_of(check->arena, sam);
    int largest = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        profiles[i] = (Profile){.role = sam_role(sam, i), .totals = check->totals[i], .good = &goods[i]};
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
    for (int i = 0; i < sam->accounts.count; i++)
        profiles[i].is_large = check->totals[i].flows > LARGE * check->totals[largest].flows;
    mark_connected(sam, profiles, largest);
    return profiles;
}

void check_accounts(Check *check, bool all_have_roles) {
    const Profile *profiles = profile_accounts(check);
    for (int r = 0; r < (all_have_roles ? COUNT_OF(account_rules) : RULES_WITHOUT_ROLES); r++) {
        const AccountRule *rule = &account_rules[r];
        Texts names = {0};
        bool matters = !rule->only_if_large;
        for (int i = 0; i < check->sam->accounts.count; i++)
            if (rule->applies(&profiles[i])) {
                PUSH(check->arena, names, sam_name(check->sam, i));
                matters = matters || profiles[i].is_large;
            }
        Finding *finding = check_add_for_each(check, rule->code, rule->severity, names, rule->message, rule->fix);
        if (finding && matters)
            finding->consequence = rule->consequence;
    }
}
