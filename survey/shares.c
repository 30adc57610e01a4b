/* Adds up each group's welfare, spending and incomes, and writes them as the lines of a table of shares. */
#include "survey/shares.h"

#include <math.h>

#include "base/number.h"
#include "survey/budget.h"
#include "survey/households.h"
#include "survey/totals.h"

typedef struct {
    Records *records;
    const Sam *sam;
    int account;
    Grouping parts;
    ShareTable table;
} Weighing;

static int account_to_split(Arena *arena, const Sam *sam, const char *name) {
    Texts households = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) == ROLE_HOUSEHOLD)
            PUSH(arena, households, sam_name(sam, i));
    int account = name ? sam_match(sam, name) : households.count == 1 ? sam_find(sam, households.items[0]) : -1;
    if (account >= 0 && sam_role(sam, account) == ROLE_HOUSEHOLD)
        return account;
    if (!households.count)
        fail(STATUS_INVALID, CODE("role-missing") PLACE("%s") " has no household to split" ADVICE "; check its roles",
             sam->source);
    fail(STATUS_BAD_INPUT,
         CODE("setting-missing")
             PLACE("%s") ": a survey splits one of the households %s" ADVICE
                         "; name it with " SETTING_WITH("household", "NAME") ", or merge them first",
         sam->source, text_list(arena, households.items, households.count, 12));
}

/* A partner of -1 is all. */
static void add_lines(Weighing *weighing, int partner, Direction direction, const double *weights) {
    for (int part = 0; part < weighing->parts.groups.count; part++) {
        ShareLine line = {.place = weighing->table.file,
                          .account = weighing->account,
                          .part = part,
                          .partner = partner < 0 ? NULL : sam_name(weighing->sam, partner),
                          .weight = weights[part]};
        line.applies[direction] = true;
        PUSH(weighing->records->arena, weighing->table.lines, line);
    }
}

/* [item * parts + part]. A weight cannot be negative, so a part whose losses exceed its gains gets none. */
static double *item_totals(const Weighing *weighing, const SurveyBudget *budget) {
    Records *records = weighing->records;
    int parts = weighing->parts.groups.count;
    double *totals = NEW(records->arena, double, budget->items.count *parts);
    for (int r = 0; r < records->count; r++)
        for (int k = 0; k < budget->items.count; k++)
            totals[k * parts + weighing->parts.of[r]] += records->people[r] * budget_amount(budget, records, r, k);
    for (int i = 0; i < budget->items.count * parts; i++)
        if (totals[i] < 0) {
            warning(CODE("survey-items-incomplete")
                        PLACE("%s") ": the total of %s is negative for %s, which therefore gets none of it",
                    records->survey.file, budget->items.items[i / parts].column->heading,
                    weighing->parts.groups.items[i % parts].name);
            totals[i] = 0;
        }
    return totals;
}

/* A column that stands for several accounts is spread over them as the household's cells are. */
static void add_item_lines(Weighing *weighing, const SurveyBudget *budget, const double *totals) {
    Arena *arena = weighing->records->arena;
    const Sam *sam = weighing->sam;
    int parts = weighing->parts.groups.count;
    double *weights = NEW(arena, double, sam->accounts.count *parts), *sums = NEW(arena, double, sam->accounts.count);
    for (int k = 0; k < budget->items.count; k++) {
        Ints accounts = budget->items.items[k].accounts;
        double size = 0;
        for (int a = 0; a < accounts.count; a++)
            size += fabs(budget_cell(sam, budget->side, weighing->account, accounts.items[a]));
        for (int a = 0; size > 0 && a < accounts.count; a++)
            for (int part = 0, i = accounts.items[a]; part < parts; part++) {
                double weight =
                    totals[k * parts + part] * fabs(budget_cell(sam, budget->side, weighing->account, i)) / size;
                weights[i * parts + part] += weight;
                sums[i] += weight;
            }
    }
    for (int i = 0; i < sam->accounts.count; i++)
        if (sums[i] > 0)
            add_lines(weighing, i, budget->side == BUDGET_INCOME ? WHEN_RECEIVING : WHEN_PAYING, weights + i * parts);
}

static double *welfare_totals(const Weighing *weighing) {
    const Records *records = weighing->records;
    Arena *arena = records->arena;
    int parts = weighing->parts.groups.count;
    double *totals = NEW(arena, double, parts), *people = NEW(arena, double, parts), all = 0, all_people = 0;
    for (int r = 0; r < records->count; r++) {
        totals[weighing->parts.of[r]] += records->people[r] * records->welfare[r];
        people[weighing->parts.of[r]] += records->people[r];
        all += records->people[r] * records->welfare[r];
        all_people += records->people[r];
    }
    for (int part = 0; part < parts; part++)
        note(CODE("split-made") "%s has %s people, %.1f%% of all, and %.1f%% of all %s",
             weighing->parts.groups.items[part].name, number_readable(arena, round(people[part])),
             100 * people[part] / all_people, 100 * totals[part] / all, records->welfare_column->heading);
    return totals;
}

static Grouping parts_of(Records *records, const SurveyColumn *column) {
    if (!column && !records->settings->quantiles)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "a survey splits a household into groups" ADVICE
                                     "; name their column with " SETTING_WITH(
                                         "group", "COLUMN") ", or add " REMEDY_WITH("quantiles", "5"));
    Grouping groups = grouping_with_quantiles(records, column);
    const SurveyGroup *last = &groups.groups.items[groups.groups.count - 1];
    if (column && !last->value)
        fail(STATUS_INVALID,
             CODE("incomplete-line") PLACE("%s, %s") ": this record has no %s, and so belongs to no part" ADVICE
                                                     "; fill it in",
             records->survey.file, survey_place(&records->survey, last->first_source), column->heading);
    Grouping parts = grouping_through_map(records, &groups);
    QUIETLY(grouping_withhold_small(records, &parts));
    for (int part = 0; part < parts.groups.count; part++)
        if (parts.groups.items[part].is_withheld)
            fail(STATUS_INVALID,
                 CODE("survey-few-records")
                     PLACE("%s") ": %s has so few records that its account would give them away" ADVICE
                                 "; join it to another group with " SETTING_WITH(
                                     "survey-map", "FILE") ", or if the survey is not "
                                                           "confidential add " SETTING_WITH("least-records", "1"),
                 records->survey.file, parts.groups.items[part].name);
    return parts;
}

ShareTable shares_from_survey(Arena *arena, const Sam *sam, const SurveySettings *settings) {
    Records *records = records_new(arena, settings);
    Weighing weighing = {.records = records, .sam = sam, .account = account_to_split(arena, sam, settings->household)};
    const SurveyColumn *column = survey_ask(&records->survey, settings->group, "group", COLUMN_OF_NAMES);
    SurveyTotals totals = totals_ask(records, (Years){0});
    SurveyBudget budgets[BUDGET_SIDES];
    for (BudgetSide side = 0; side < BUDGET_SIDES; side++)
        budgets[side] = budget_ask(records, sam, side);
    records_read(records);
    weighing.parts = parts_of(records, column);
    totals_fill(&totals, records);
    reweight_records(records, totals_at_base(arena, &totals, records), totals.file);

    weighing.table = (ShareTable){.file = records->survey.file, .parts = NEW(arena, Texts, sam->accounts.count)};
    for (int part = 0; part < weighing.parts.groups.count; part++)
        PUSH(arena, weighing.table.parts[weighing.account], weighing.parts.groups.items[part].name);
    const double *welfare = welfare_totals(&weighing);
    add_lines(&weighing, -1, WHEN_RECEIVING, welfare);
    add_lines(&weighing, -1, WHEN_PAYING, welfare);
    for (BudgetSide side = 0; side < BUDGET_SIDES; side++) {
        budget_fill(&budgets[side], records, sam);
        if (!budgets[side].items.count)
            continue;
        budget_check_unit(&budgets[side], records);
        add_item_lines(&weighing, &budgets[side], item_totals(&weighing, &budgets[side]));
    }
    return weighing.table;
}
