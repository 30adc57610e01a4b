/* A record's welfare is multiplied by its group's growth, and by (1 + s . income gaps) / (1 + b . price gaps), with s
 * and b its own shares of income and spending. So one with its group's shares moves as the group does.
 *
 * Incomes and prices come from the model's `cell` statements. A payment with every quantity held at its base has moved
 * by its price alone. */
#include "survey/link.h"

#include <math.h>

#include "calibrate/calibration/implied.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/language/remarks.h"

/* A smaller change is what the solver's arithmetic left, and must not carry a record that is on the line across it. */
static const double NOISE = 1e-10;

static double denoised(double change) {
    return fabs(change) < NOISE ? 0 : change;
}

/* The implied SAM at these values, with every quantity at a multiple of its base. */
static const Sam *with_base_quantities(Arena *arena, const Instance *instance, const double *values, double multiple) {
    double *held = COPY(arena, values, instance->base.count);
    for (int slot = 0; slot < instance->base.count; slot++) {
        const Statement *symbol = slot_statement(instance, slot);
        if (symbol->kind == STATEMENT_VARIABLE && symbol->measure == MEASURE_QUANTITY)
            held[slot] = multiple * instance->base.items[slot];
    }
    return implied_sam(arena, instance, held);
}

/* Whether each purchase of each household is a price times a quantity, and so doubles with the quantities. */
static bool tells_prices(Arena *arena, const SurveyLink *link) {
    static const double ROUNDING = 1e-6;
    const Sam *base = link->instance->sam,
              *doubled = with_base_quantities(arena, link->instance, link->instance->base.items, 2);
    Ints households = link->households->accounts;
    for (int g = 0; g < households.count; g++)
        for (int good = 0; good < base->accounts.count; good++) {
            double before = budget_cell(base, BUDGET_SPENDING, households.items[g], good);
            double after = budget_cell(doubled, BUDGET_SPENDING, households.items[g], good);
            if (before != 0 && fabs(after - 2 * before) > ROUNDING * fabs(before))
                return false;
        }
    return true;
}

static WelfareSource find_welfare(Arena *arena, const Model *model, int households) {
    Statements tagged = tagged_symbols(arena, model, TAG_WELFARE_PER_HEAD);
    if (tagged.count && tagged.items[tagged.count - 1]->body && tagged.items[tagged.count - 1]->domain.arity == 1)
        return (WelfareSource){.statement = tagged.items[tagged.count - 1],
                               .formula = tagged.items[tagged.count - 1]->body};
    Statements tables = statements_of_kind(arena, model, STATEMENT_TABLE);
    for (int t = 0; t < tables.count; t++) {
        const Statement *table = tables.items[t];
        bool is_by_household = table->domain.arity == 1 || (!table->domain.arity && households == 1);
        for (int k = 0; is_by_household && text_equal(table->name, "welfare") && k < table->lines.count; k++) {
            const TableLine *line = &table->lines.items[k];
            if (line->show != SHOW_PERCENT && text_equal(text_lower(arena, line->label), "equivalent variation"))
                return (WelfareSource){.statement = table, .formula = line->value, .is_money = true};
        }
    }
    return (WelfareSource){0};
}

SurveyLink link_new(Records *records, const Instance *instance, const Households *households,
                    const SurveyBudget *budgets) {
    Arena *arena = records->arena;
    const Model *model = instance->model;
    Statements heads = tagged_symbols(arena, model, TAG_HEAD_COUNT);
    SurveyLink link = {.instance = instance,
                       .households = households,
                       .budgets = budgets,
                       .welfare = find_welfare(arena, model, households->accounts.count),
                       .heads = heads.count && heads.items[0]->domain.arity == 1 ? heads.items[0] : NULL};
    bool needs_prices = budgets[BUDGET_SPENDING].items.count || !link.welfare.statement;
    if (needs_prices && !tells_prices(arena, &link))
        fail(STATUS_INVALID,
             CODE("survey-cannot-follow") "%s does not tell what prices households pay" ADVICE "; in its cell "
                                          "statements, write each of their purchases as a price times a "
                                          "variable that is declared a quantity%s",
             model->name, link.welfare.statement ? ", or add " REMEDY("group-only") : "");
    if (!link.welfare.statement)
        records_remark(records, false,
                       CODE("survey-cannot-follow") "%s gives no equivalent variation, so welfare moves with "
                                                    "consumption at base prices",
                       model->name);
    for (BudgetSide side = 0; side < BUDGET_SIDES; side++)
        if (budgets[side].items.count == 1)
            records_remark(records, true,
                           CODE("survey-items-incomplete") "%s alone gives no shares, so it changes nothing" ADVICE
                                                           "; name a second column, or the whole, as in " SETTING_WITH(
                                                               "%s", "COLUMN=total"),
                           budgets[side].items.items[0].column->heading, side == BUDGET_INCOME ? "income" : "spending");
    return link;
}

static double heads_of(const SurveyLink *link, const double *values, int household) {
    const Symbol *symbol = link->heads ? symbol_of(link->instance, link->heads) : NULL;
    int element = symbol && symbol->extent ? extent_find(symbol->extent, (const int[MOST_INDICES]){household}) : -1;
    if (element < 0)
        return 1;
    return values[symbol->first_slot + element] / link->instance->base.items[symbol->first_slot + element];
}

/* NaN if the formula's domain leaves the household out. */
static double stated_welfare(const SurveyLink *link, const double *values, int household) {
    const Domain *domain = &link->welfare.statement->domain;
    Frame frame = frame_on(link->instance, values);
    for (Walk each = {.domain = domain}; walk(&frame, &each);) {
        if (domain->arity && frame.indices[domain->binders.items[0].first_register] != household)
            continue;
        double value = evaluate(&frame, link->welfare.formula).value,
               base = evaluate_base(&frame, link->welfare.formula);
        if (!link->welfare.is_money)
            return value / base;
        return (1 + (value - base) / household_spending(link->instance->sam, household)) /
               heads_of(link, values, household);
    }
    return NAN;
}

static double consumption_at_base_prices(const Sam *base, const Sam *now, const Sam *priced, int household) {
    double sum = 0;
    for (int good = 0; good < base->accounts.count; good++) {
        double before = budget_cell(base, BUDGET_SPENDING, household, good);
        if (before != 0)
            sum += before * sam_cell(now, good, household) / sam_cell(priced, good, household);
    }
    return sum / household_spending(base, household);
}

/* A part of a budget, at the base and now. */
typedef struct {
    double base, now;
} BudgetFlow;

static void add_flow(BudgetFlow *sum, BudgetFlow flow) {
    sum->base += flow.base;
    sum->now += flow.now;
}

/* `flows` is by account. NaN for an item in which this budget has nothing. */
static void gaps_of_budget(const SurveyBudget *budget, const BudgetFlow *flows, int accounts, double *gaps) {
    BudgetFlow whole = {0}, covered = {0};
    for (int i = 0; i < accounts; i++) {
        add_flow(&whole, flows[i]);
        if (budget->covers[i])
            add_flow(&covered, flows[i]);
    }
    for (int k = 0; k < budget->items.count; k++) {
        BudgetFlow item = {0};
        for (int a = 0; a < budget->items.items[k].accounts.count; a++)
            add_flow(&item, flows[budget->items.items[k].accounts.items[a]]);
        gaps[k] = item.base == 0 ? NAN : denoised((item.now / item.base * covered.base - covered.now) / whole.now);
    }
}

/* Where a group has none of an item, its records that do have some take the gap of all households together. */
static double *gaps_of_groups(Arena *arena, const SurveyLink *link, const SurveyBudget *budget, const Sam *now) {
    const Sam *base = link->instance->sam;
    Ints households = link->households->accounts;
    int items = budget->items.count, accounts = base->accounts.count;
    double *gaps = NEW(arena, double, (households.count + 1) * items), *gaps_of_all = gaps + households.count * items;
    BudgetFlow *own = NEW(arena, BudgetFlow, accounts), *of_all = NEW(arena, BudgetFlow, accounts);
    for (int g = 0; g < households.count; g++) {
        for (int i = 0; i < accounts; i++) {
            own[i] = (BudgetFlow){.base = budget_cell(base, budget->side, households.items[g], i),
                                  .now = budget_cell(now, budget->side, households.items[g], i)};
            add_flow(&of_all[i], own[i]);
        }
        gaps_of_budget(budget, own, accounts, gaps + g * items);
    }
    gaps_of_budget(budget, of_all, accounts, gaps_of_all);
    for (int i = 0; i < households.count * items; i++)
        if (!isfinite(gaps[i]))
            gaps[i] = isfinite(gaps_of_all[i % items]) ? gaps_of_all[i % items] : 0;
    return gaps;
}

HouseholdMove link_move(Arena *arena, const SurveyLink *link, const double *values) {
    const Instance *instance = link->instance;
    const SurveyBudget *spending = &link->budgets[BUDGET_SPENDING], *income = &link->budgets[BUDGET_INCOME];
    bool is_stated = link->welfare.statement != NULL;
    const Sam *now = income->items.count || !is_stated ? implied_sam(arena, instance, values) : NULL;
    const Sam *priced = spending->items.count || !is_stated ? with_base_quantities(arena, instance, values, 1) : NULL;
    Ints households = link->households->accounts;
    HouseholdMove move = {.welfare = NEW(arena, double, households.count),
                          .heads = NEW(arena, double, households.count)};
    for (int g = 0; g < households.count; g++) {
        int household = households.items[g];
        move.heads[g] = heads_of(link, values, household);
        double welfare = is_stated ? stated_welfare(link, values, household)
                                   : consumption_at_base_prices(instance->sam, now, priced, household) / move.heads[g];
        if (!(welfare > 0 && isfinite(welfare) && move.heads[g] > 0 && isfinite(move.heads[g])))
            fail(STATUS_INVALID,
                 CODE("survey-cannot-follow") "the model leaves %s with %g times its people, and %g times its "
                                              "welfare per "
                                              "head, so the survey cannot follow it" ADVICE "; make the shock smaller",
                 sam_name(instance->sam, household), move.heads[g], welfare);
        move.welfare[g] = 1 + denoised(welfare - 1);
    }
    move.gaps[BUDGET_SPENDING] = spending->items.count ? gaps_of_groups(arena, link, spending, priced) : NULL;
    move.gaps[BUDGET_INCOME] = income->items.count ? gaps_of_groups(arena, link, income, now) : NULL;
    return move;
}

/* Shares are of the sum of sizes, so that a record whose losses cancel its incomes has no huge ones. */
static double own_index(const SurveyBudget *budget, const double *gaps, int record, int group) {
    size_t items = (size_t)budget->items.count;
    const double *amounts = budget->amounts + (size_t)record * items;
    double change = 0, size = 0;
    gaps += (size_t)group * items;
    for (size_t k = 0; k < items; k++) {
        change += amounts[k] * gaps[k];
        size += fabs(amounts[k]);
    }
    return size > 0 ? 1 + change / size : 1;
}

void link_welfare(const SurveyLink *link, const Records *records, const HouseholdMove *move, const double *growth,
                  double *welfare) {
    const int *group = link->households->grouping.of;
    const double *income_gaps = move->gaps[BUDGET_INCOME], *price_gaps = move->gaps[BUDGET_SPENDING];
    for (int r = 0; r < records->count; r++) {
        double factor = growth[group[r]];
        if (income_gaps)
            factor *= own_index(&link->budgets[BUDGET_INCOME], income_gaps, r, group[r]);
        if (price_gaps)
            factor /= own_index(&link->budgets[BUDGET_SPENDING], price_gaps, r, group[r]);
        welfare[r] = factor > 0 ? records->welfare[r] * factor : 0;
    }
}
