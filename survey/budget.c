/* Ties columns of spending and income to accounts, and gathers their amounts. */
#include "survey/budget.h"

#include <math.h>
#include <string.h>

#include "base/label.h"
#include "base/number.h"
#include "survey/households.h"

enum { MOST_NAMED = 8 };

static const char *const side_names[BUDGET_SIDES] = {[BUDGET_SPENDING] = "spending", [BUDGET_INCOME] = "income"};

double budget_cell(const Sam *sam, BudgetSide side, int household, int partner) {
    if (side == BUDGET_INCOME)
        return partner == household ? 0 : sam_cell(sam, household, partner);
    return account_is_consumed(sam, partner) ? sam_cell(sam, partner, household) : 0;
}

/* By account: what all households pay it, or receive from it, whatever the sign. */
static double *dealings(Arena *arena, const Sam *sam, BudgetSide side) {
    double *sizes = NEW(arena, double, sam->accounts.count);
    for (int household = 0; household < sam->accounts.count; household++)
        for (int i = 0; sam_role(sam, household) == ROLE_HOUSEHOLD && i < sam->accounts.count; i++)
            sizes[i] += fabs(budget_cell(sam, side, household, i));
    return sizes;
}

static Ints selected_accounts(Arena *arena, const Sam *sam, BudgetSide side, const char *text, const char *selectors) {
    bool *chosen = NEW(arena, bool, sam->accounts.count);
    Texts each = text_split(arena, selectors, ',');
    for (int k = 0; k < each.count; k++)
        if (!sam_select(sam, each.items[k], chosen))
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") SETTING("%s") " %s: %s names no account, set, role or pattern%s" ADVICE
                                                       "; write the column, then =, then its accounts with commas",
                 side_names[side], text, each.items[k], sam_suggestion(arena, sam, each.items[k]));
    const double *sizes = dealings(arena, sam, side);
    Ints accounts = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (chosen[i] && sizes[i] > 0)
            PUSH(arena, accounts, i);
    if (!accounts.count)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("%s") " %s: in the SAM no household %s %s" ADVICE "; name other accounts",
             side_names[side], text, side == BUDGET_INCOME ? "has an income from" : "buys from", selectors);
    return accounts;
}

static BudgetItem parse_item(Records *records, const Sam *sam, BudgetSide side, const char *text) {
    Arena *arena = records->arena;
    Texts halves = text_split(arena, text, '=');
    if (halves.count < 1 || halves.count > 2)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("%s") " cannot be %s" ADVICE
                                               "; write the column, then =, then its accounts with commas",
             side_names[side], text);
    const char *selectors = halves.items[halves.count - 1];
    BudgetItem item = {.column = survey_ask(&records->survey, halves.items[0], side_names[side], COLUMN_OF_AMOUNTS)};
    bool is_account = sam_find(sam, selectors) >= 0;
    if (!is_account && text_equal(selectors, "rest"))
        item.kind = ITEM_OF_REST;
    else if (!is_account && text_equal(selectors, "total"))
        item.kind = ITEM_OF_TOTAL;
    else
        item.accounts = selected_accounts(arena, sam, side, text, selectors);
    return item;
}

static bool has_other_use(const SurveyTable *survey, const char *name) {
    for (int c = 0; c < survey->columns.count; c++)
        if (survey->columns.items[c]->setting && label_same(survey->columns.items[c]->name, name))
            return true;
    return false;
}

/* A column with a household's name is more likely its identifier than a transfer from it. */
static void ask_for_namesakes(SurveyBudget *budget, Records *records, const Sam *sam) {
    const double *sizes = dealings(records->arena, sam, budget->side);
    for (int i = 0; i < sam->accounts.count; i++) {
        bool is_of_side = account_is_consumed(sam, i) == (budget->side == BUDGET_SPENDING);
        if (sizes[i] == 0 || !is_of_side || sam_role(sam, i) == ROLE_HOUSEHOLD ||
            has_other_use(&records->survey, sam_name(sam, i)))
            continue;
        BudgetItem item = {.column = survey_ask(&records->survey, sam_name(sam, i), NULL, COLUMN_OF_AMOUNTS)};
        PUSH(records->arena, item.accounts, i);
        PUSH(records->arena, budget->items, item);
    }
}

SurveyBudget budget_ask(Records *records, const Sam *sam, BudgetSide side) {
    const SurveySettings *settings = records->settings;
    Texts texts = side == BUDGET_INCOME ? settings->income : settings->spending;
    SurveyBudget budget = {.side = side, .covers = NEW(records->arena, bool, sam->accounts.count)};
    if (settings->group_only)
        return budget;
    for (int k = 0; k < texts.count; k++) {
        BudgetItem item = parse_item(records, sam, side, texts.items[k]);
        PUSH(records->arena, budget.items, item);
    }
    if (!texts.count)
        ask_for_namesakes(&budget, records, sam);
    return budget;
}

/* Keeps the items that the survey has, and gives the rest and the total the accounts that no other item has. */
static void settle_accounts(SurveyBudget *budget, const Records *records, const Sam *sam, const double *sizes) {
    int kept = 0, totals = 0;
    for (int k = 0; k < budget->items.count; k++) {
        BudgetItem item = budget->items.items[k];
        if (!item.column->heading)
            continue;
        budget->items.items[kept++] = item;
        for (int a = 0; a < item.accounts.count; a++)
            budget->covers[item.accounts.items[a]] = true;
    }
    budget->items.count = kept;
    Ints rest = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (sizes[i] > 0 && !budget->covers[i])
            PUSH(records->arena, rest, i);
    for (int k = 0; k < budget->items.count; k++) {
        BudgetItem *item = &budget->items.items[k];
        if (item->kind == ITEM_OF_ACCOUNTS)
            continue;
        totals += item->kind == ITEM_OF_TOTAL;
        if (!rest.count || totals > 1)
            fail(STATUS_BAD_INPUT,
                 CODE("bad-setting") SETTING("%s") ": the other columns leave no account for %s" ADVICE "; remove it",
                 side_names[budget->side], item->column->heading);
        item->accounts = rest;
        for (int a = 0; a < rest.count; a++)
            budget->covers[rest.items[a]] = true;
    }
}

typedef struct {
    int missing, negative, empty; /* values, values, and records */
} ItemFlaws;

/* A loss is an income like any other, but spending below zero has no meaning. */
static void gather_record(const SurveyBudget *budget, int source, double *amounts, ItemFlaws *gaps) {
    static const double ROUNDING = 1e-6;
    double others = 0, size = 0;
    for (int k = 0; k < budget->items.count; k++) {
        const BudgetItem *item = &budget->items.items[k];
        double amount = item->column->amounts[source];
        gaps->missing += isnan(amount) != 0;
        amounts[k] = isnan(amount) ? 0 : amount;
        others += item->kind == ITEM_OF_TOTAL ? 0 : amounts[k];
    }
    for (int k = 0; k < budget->items.count; k++) {
        const BudgetItem *item = &budget->items.items[k];
        if (item->kind == ITEM_OF_TOTAL && !isnan(item->column->amounts[source]))
            amounts[k] -= others;
        if (amounts[k] < 0 && budget->side == BUDGET_SPENDING) {
            gaps->negative += amounts[k] < -ROUNDING * fabs(others);
            amounts[k] = 0;
        }
        size += fabs(amounts[k]);
    }
    gaps->empty += size == 0;
}

static void tell_of_columns(const SurveyBudget *budget, Records *records, const Sam *sam, const double *sizes,
                            ItemFlaws gaps) {
    Arena *arena = records->arena;
    const char *side = side_names[budget->side], *file = records->survey.file;
    Texts headings = {0};
    for (int k = 0; k < budget->items.count; k++)
        PUSH(arena, headings, budget->items.items[k].column->heading);
    double covered = 0, all = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        covered += budget->covers[i] ? sizes[i] : 0;
        all += sizes[i];
    }
    records_remark(records, false, CODE("survey-items-used") "%s by %s comes from %s, for %.3g%% of that in the SAM%s",
                   side, budget->side == BUDGET_INCOME ? "source" : "good",
                   text_list(arena, headings.items, headings.count, MOST_NAMED), 100 * covered / all,
                   budget->items.items[0].column->setting ? ""
                                                          : ADVICE
                       "; if a name is alike only by chance, add " REMEDY("group-only"));
    if (gaps.missing)
        records_remark(records, true,
                       CODE("survey-items-incomplete") PLACE("%s") ": %s missing value%s of %s count%s as 0", file,
                       number_readable(arena, gaps.missing), plural(gaps.missing), side, gaps.missing == 1 ? "s" : "");
    if (gaps.negative)
        records_remark(
            records, true,
            CODE("survey-items-incomplete") PLACE("%s") ": %s negative value%s of spending count%s as 0" ADVICE
                                                        "; check that a total is in the same unit as its parts",
            file, number_readable(arena, gaps.negative), plural(gaps.negative), gaps.negative == 1 ? "s" : "");
    if (gaps.empty)
        records_remark(records, false,
                       CODE("survey-items-incomplete") "%s record%s no %s in those columns, so the group's shares "
                                                       "are used instead",
                       number_readable(arena, gaps.empty), gaps.empty == 1 ? " has" : "s have", side);
}

void budget_fill(SurveyBudget *budget, Records *records, const Sam *sam) {
    const double *sizes = dealings(records->arena, sam, budget->side);
    settle_accounts(budget, records, sam, sizes);
    size_t items = (size_t)budget->items.count;
    if (!items)
        return;
    budget->amounts = arena_allocate(records->arena, (size_t)records->count, items * sizeof(double));
    /* In the survey's order each column is read straight through. */
    int *record_of = NEW(records->arena, int, records->survey.count);
    for (int r = 0; r < records->count; r++)
        record_of[records->source[r]] = r + 1;
    ItemFlaws gaps = {0};
    for (int source = 0; source < records->survey.count; source++)
        if (record_of[source])
            gather_record(budget, source, budget->amounts + (size_t)(record_of[source] - 1) * items, &gaps);
    tell_of_columns(budget, records, sam, sizes, gaps);
}

double budget_amount(const SurveyBudget *budget, const Records *records, int record, int item) {
    double amount = budget->amounts[(size_t)record * (size_t)budget->items.count + (size_t)item];
    return records->settings->per_household ? amount / record_size(records, record) : amount;
}

/* In the wrong unit, the ratio of a record's items to its welfare rises or falls in proportion to its size. */
void budget_check_unit(const SurveyBudget *budget, Records *records) {
    static const double NEARER_ONE_THAN_ZERO = 0.5, LEAST_VARIATION = 1;
    double n = 0, sum_x = 0, sum_y = 0, sum_xx = 0, sum_xy = 0;
    for (int r = 0; r < records->count; r++) {
        double items = 0;
        for (int k = 0; k < budget->items.count; k++)
            items += budget_amount(budget, records, r, k);
        if (items <= 0 || records->welfare[r] == 0)
            continue;
        double x = log(record_size(records, r)), y = log(items / records->welfare[r]);
        n++;
        sum_x += x;
        sum_y += y;
        sum_xx += x * x;
        sum_xy += x * y;
    }
    double variation = sum_xx - sum_x * sum_x / n, slope = (sum_xy - sum_x * sum_y / n) / variation;
    bool per_household = records->settings->per_household;
    if (variation > LEAST_VARIATION && (per_household ? -slope : slope) > NEARER_ONE_THAN_ZERO)
        records_remark(records, true,
                       CODE("survey-units") PLACE("%s") ": the columns of %s seem to be per %s, but are added up as "
                                                        "welfare is, per %s" ADVICE "; give both in the same way",
                       records->survey.file, side_names[budget->side], per_household ? "person" : "household",
                       per_household ? "household" : "person");
}
