/* Rebooks an ordinary SAM's transfers and saving in the accounts of the institutions, and says what that assumes. */
#include "sam/clean/institution_accounts.h"

#include <math.h>

#include "base/number.h"
#include "sam/clean/institution_capital.h"

enum { MOST_NAMED = 6 };

static bool is_sector(Role role) {
    return role_family(role) == FAMILY_INSTITUTIONS || role == ROLE_WORLD;
}

static bool is_company(Role role) {
    return role == ROLE_ENTERPRISE || role == ROLE_FINANCIAL_ENTERPRISE;
}

static bool can_lend(Role role) {
    return is_sector(role) || role_family(role) == FAMILY_CAPITAL || role == ROLE_COMMODITY ||
           role == ROLE_PROPERTY_INCOME || role == ROLE_CURRENT_TRANSFERS;
}

static bool is_capital_flow(Role receiver, Role payer) {
    if (is_capital_account(receiver))
        return can_lend(payer) || role_is_factor(payer) || payer == ROLE_ACTIVITY;
    return is_capital_account(payer) && can_lend(receiver);
}

static bool is_transfer(Role receiver, Role payer) {
    return (is_sector(receiver) && is_sector(payer)) || (role_is_factor(receiver) && payer == ROLE_WORLD);
}

bool institution_step_rebooks(const ModelNeeds *needs, Role receiver, Role payer) {
    return (is_transfer(receiver, payer) || is_capital_flow(receiver, payer)) &&
           text_position(needs->cleaning.items, needs->cleaning.count, "institutions") >= 0;
}

bool is_tied_to_savings(const Sam *sam, int account) {
    for (int i = 0; i < sam->accounts.count; i++) {
        int subject = sam->accounts.items[i].subject;
        if (sam_role(sam, i) == ROLE_INSTITUTION_SAVINGS && subject >= 0 && (i == account || subject == account))
            return true;
    }
    return false;
}

/* The sums that went through each pool. */
typedef struct {
    double property_income, current_transfers, from_abroad;
} Pooled;

static void pay_through_pool(Cleaner *cleaner, Cell cell, bool is_property_income, Pooled *pooled) {
    int pool = account_for(cleaner, is_property_income ? ROLE_PROPERTY_INCOME : ROLE_CURRENT_TRANSFERS);
    change(cleaner, pool, cell.column, cell.value);
    change(cleaner, cell.row, pool, cell.value);
    *(is_property_income ? &pooled->property_income : &pooled->current_transfers) += cell.value;
}

/* What a factor earns abroad goes straight to its owners. With none, it is netted against what the factor pays abroad.
 */
static void pay_owners_from_abroad(Cleaner *cleaner, Cell cell, Pooled *pooled) {
    Cells owners = owners_of(cleaner, cell.row);
    if (!owners.count)
        change(cleaner, cell.column, cell.row, -cell.value);
    for (int k = 0; k < owners.count; k++) {
        Cell part = {.row = owners.items[k].row, .column = cell.column, .value = cell.value * owners.items[k].value};
        change(cleaner, part.row, cell.row, -part.value);
        pay_through_pool(cleaner, part, sam_role(cleaner->sam, cell.row) != ROLE_LABOUR, pooled);
        pooled->from_abroad += part.value;
    }
}

/* What a company pays or is paid is property income. Its payments to government may be taxes, so they are current
 * transfers, which are a share of the payer's income. */
static void pool_transfer(Cleaner *cleaner, Cell cell, Pooled *pooled) {
    Role receiver = sam_role(cleaner->sam, cell.row), payer = sam_role(cleaner->sam, cell.column);
    bool is_property_income = is_company(receiver) || (is_company(payer) && receiver != ROLE_GOVERNMENT);
    if (role_is_factor(receiver))
        pay_owners_from_abroad(cleaner, cell, pooled);
    else
        pay_through_pool(cleaner, cell, is_property_income, pooled);
}

/* A financial enterprise buys just the services that activities pay it for. One that does not is like any other. */
static void recast_financial_enterprises(Cleaner *cleaner) {
    Sam *sam = cleaner->sam;
    double gap = 0, income = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        income += receiver == ROLE_FINANCIAL_ENTERPRISE ? cell.value : 0;
        gap += receiver == ROLE_FINANCIAL_ENTERPRISE && payer == ROLE_ACTIVITY ? cell.value : 0;
        gap -= receiver == ROLE_COMMODITY && payer == ROLE_FINANCIAL_ENTERPRISE ? cell.value : 0;
    }
    for (int i = 0; i < sam->accounts.count && fabs(gap) > CANCELLED * fabs(income); i++) {
        if (sam_role(sam, i) != ROLE_FINANCIAL_ENTERPRISE)
            continue;
        sam->accounts.items[i].role = ROLE_ENTERPRISE;
        note(CODE("role-recast") "institutions: %s is taken as enterprise, since what it buys is not the FISIM that "
                                 "activities pay it",
             sam_name(sam, i));
        cleaner->cells++; /* so that another round rebooks those payments */
    }
}

static void note_what_is_lacking(const Cleaner *cleaner) {
    static const struct {
        Role role;
        const char *flow;
    } flows[] = {{ROLE_FINANCIAL_ENTERPRISE, "FISIM"},
                 {ROLE_DEPRECIATION, "depreciation"},
                 {ROLE_PROPERTY_INCOME, "property income"},
                 {ROLE_CURRENT_TRANSFERS, "current transfers"},
                 {ROLE_CAPITAL_TRANSFERS, "capital transfers"}};
    Texts lacking = {0};
    for (int i = 0; i < COUNT_OF(flows); i++)
        if (sam_first_with_role(cleaner->sam, flows[i].role) < 0)
            PUSH(cleaner->arena, lacking, flows[i].flow);
    if (lacking.count)
        note(CODE("institutions-assumed") "institutions: the SAM does not show these, so they are zero: %s",
             text_list(cleaner->arena, lacking.items, lacking.count, lacking.count));
}

static void note_assumptions(const Cleaner *cleaner, Pooled pooled, const CapitalAccounts *capital) {
    const struct {
        double amount;
        const char *assumption;
    } sums[] = {
        {pooled.property_income, "that enterprises pay or receive is taken as property income, which is fixed in real "
                                 "terms, so a change in profits changes their saving and not their dividends"},
        {pooled.current_transfers, "of other payments between institutions is taken as current transfers: each pays a "
                                   "share of its income, what each receives is fixed, and government gets the rest"},
        {pooled.from_abroad, "of these is what factors earn abroad, which now goes straight to their owners"},
        {capital->investment,
         "of investment and stocks is shared among the institutions in proportion to their saving, "
         "and net lending is what each has left; the shares change no other result"},
        {capital->depreciation,
         "that producers or capital pay to savings is taken as depreciation, and shared likewise"}};
    for (int i = 0; i < COUNT_OF(sums); i++)
        if (sums[i].amount != 0)
            note(CODE("institutions-assumed") "institutions: %s %s", number_readable(cleaner->arena, sums[i].amount),
                 sums[i].assumption);
}

void build_institution_accounts(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    int accounts_before = sam->accounts.count;
    recast_financial_enterprises(cleaner);
    CapitalAccounts capital = capital_accounts_open(cleaner);
    cleaner->cells += sam->accounts.count > accounts_before; /* an empty savings account is a change too */
    Pooled pooled = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (cleaner->settings->needs->accepts[receiver][payer])
            continue;
        if (is_transfer(receiver, payer)) {
            take_out(cleaner, cell);
            pool_transfer(cleaner, cell, &pooled);
        } else if (is_capital_flow(receiver, payer)) {
            take_out(cleaner, cell);
            lend(&capital, cell.column, cell.value);
            lend(&capital, cell.row, -cell.value);
        }
    }
    note_assumptions(cleaner, pooled, &capital);
    if (!cleaner->cells) /* a SAM that was made for the model stays as it is */
        return;
    if (!cleaner->repeating)
        note_what_is_lacking(cleaner);
    settle(cleaner);
    Texts exporters = gross_up_exporters(cleaner);
    if (exporters.count)
        note(CODE("institutions-assumed") "institutions: the depreciation of %s stays in gross surplus, as a producer "
                                          "that mostly exports could not pass that fixed cost on",
             text_list(cleaner->arena, exporters.items, exporters.count, MOST_NAMED));
}
