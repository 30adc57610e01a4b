/* Asks for every column, reads the survey once, and then builds on its records. */
#include "survey/population.h"

#include "survey/sam_targets.h"

static void reweight_base(Population *population, const Sam *sam) {
    Records *records = population->records;
    WeightTargets targets = totals_at_base(records->arena, &population->totals, records);
    const char *what = targets.count ? population->totals.file : NULL;
    if (records->settings->match_sam) {
        add_sam_targets(&targets, records, sam, &population->households, population->budgets);
        what = what ? text_format(records->arena, "%s and the SAM", what) : "the SAM";
    }
    reweight_records(records, targets, what);
}

static void check_settings(const SurveySettings *settings, const Sam *sam, bool is_linked) {
    if (settings->match_sam && !sam)
        fail(STATUS_BAD_INPUT,
             CODE("no-input") SETTING("match-sam") " needs a SAM" ADVICE "; name the file of one, or of results");
    if (settings->sam_unit > 0 && !settings->match_sam)
        fail(STATUS_BAD_INPUT, CODE("setting-missing") SETTING("sam-unit") " serves only to reweight the survey" ADVICE
                                                                           "; add " REMEDY("match-sam"));
    if (settings->map && !settings->group && !settings->quantiles)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") SETTING("survey-map") " needs groups" ADVICE
                                                           "; name their column with " SETTING_WITH("group", "COLUMN"));
    if (!is_linked && (settings->spending.count || settings->income.count))
        warning(CODE("setting-not-used") "with no results, " SETTING("spending") " and " SETTING(
            "income") " change nothing");
}

static void add_grouping(Population *population, Grouping grouping) {
    grouping_withhold_small(population->records, &grouping);
    PUSH(population->records->arena, population->groupings, grouping);
}

static void add_groups(Population *population, const SurveyColumn *column, const Sam *sam) {
    Records *records = population->records;
    add_grouping(population, grouping_by_column(records, NULL));
    Grouping groups = grouping_with_quantiles(records, column);
    if (sam)
        population->households = households_of(records, &groups, sam);
    population->groups_are_accounts = sam && (column || population->households.accounts.count > 1);
    if (population->groups_are_accounts)
        add_grouping(population, population->households.grouping);
    else if (column || records->settings->quantiles)
        add_grouping(population, grouping_through_map(records, &groups));
    population->first_further = population->groupings.count;
}

static void warn_of_line(Population *population) {
    Records *records = population->records;
    for (int k = 0; k < population->lines.count; k++) {
        PovertyLine line = population->lines.items[k];
        bool none_are_poor = line.amount <= records->welfare[0];
        if (!line.is_relative && (none_are_poor || line.amount > records->welfare[records->count - 1]))
            records_remark(records, true,
                           CODE("survey-units") "%s record is below the line of %s" ADVICE "; check that the line is "
                                                "per person, and for the same period and money as %s%s",
                           none_are_poor ? "no" : "every", line.name, records->welfare_column->heading,
                           line.amount < 1 ? ", or end a share of the median with %" : "");
    }
}

Population *population_new(Arena *arena, const SurveySettings *settings, const Sam *sam, const Instance *instance,
                           Years years) {
    Population *population = NEW(arena, Population, 1);
    Records *records = population->records = records_new(arena, settings);
    SurveyTable *survey = &records->survey;
    bool is_linked = instance || settings->match_sam;
    check_settings(settings, sam, is_linked);
    population->lines = lines_parse(arena, settings->lines);
    const SurveyColumn *group = survey_ask(survey, settings->group, "group", COLUMN_OF_NAMES);
    const SurveyColumn *strata = survey_ask(survey, settings->strata, "strata", COLUMN_OF_NAMES);
    const SurveyColumn *cluster = survey_ask(survey, settings->cluster, "cluster", COLUMN_OF_NAMES);
    const SurveyColumn **further = NEW(arena, const SurveyColumn *, settings->by.count);
    for (int k = 0; k < settings->by.count; k++)
        further[k] = survey_ask(survey, settings->by.items[k], "by", COLUMN_OF_NAMES);
    population->totals = totals_ask(records, years);
    for (BudgetSide side = 0; is_linked && side < BUDGET_SIDES; side++)
        population->budgets[side] = budget_ask(records, sam, side);

    records_read(records);
    add_groups(population, group, is_linked ? sam : NULL);
    for (int k = 0; k < settings->by.count; k++)
        add_grouping(population, grouping_by_column(records, further[k]));
    for (BudgetSide side = 0; is_linked && side < BUDGET_SIDES; side++)
        budget_fill(&population->budgets[side], records, sam);
    totals_fill(&population->totals, records);
    reweight_base(population, sam);
    warn_of_line(population);

    const Sampling *sampling = sampling_new(records, strata, cluster);
    population->cells = NEW(arena, SampleCells, population->groupings.count);
    for (int k = 0; k < population->groupings.count; k++)
        population->cells[k] = sample_cells(records, &population->groupings.items[k], sampling);
    if (instance)
        population->link = link_new(records, instance, &population->households, population->budgets);
    return population;
}

const double *population_in(Arena *arena, const Population *population, const double *heads, int year) {
    const Records *records = population->records;
    const Grouping *grouping = &population->households.grouping;
    WeightTargets targets = totals_in_year(arena, &population->totals, records, year);
    bool has_grown = false;
    for (int g = 0; g < grouping->groups.count; g++)
        has_grown |= heads[g] != 1;
    if (!has_grown && !targets.count)
        return records->people;
    double *people = NEW(arena, double, records->count);
    for (int r = 0; r < records->count; r++)
        people[r] = records->people[r] * heads[grouping->of[r]];
    return targets.count ? reweighted(arena, records, people, targets) : people;
}
