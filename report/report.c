/* Gathering what a report shows, and the SAM that a scenario implies. */
#include "report/report.h"

#include <string.h>

#include "calibrate/calibration/implied.h"
#include "study/stream.h"

bool report_selects(const Report *report, const Statement *variable) {
    if (!report->solved_for[variable - report->instance->model->statements.items])
        return false;
    for (int i = 0; i < report->patterns.count; i++)
        if (text_matches(report->patterns.items[i], variable->name))
            return true;
    return !report->patterns.count;
}

static void check_pattern(const Report *report, const char *pattern) {
    const Model *model = report->instance->model;
    Report with_one = *report;
    with_one.patterns = (Texts){.items = &pattern, .count = 1};
    for (int s = 0; s < model->statements.count; s++)
        if (report_selects(&with_one, &model->statements.items[s]))
            return;
    fail(STATUS_BAD_INPUT,
         CODE("unknown-variable") SETTING("variables") ": %s matches no variable%s" ADVICE
                                                       "; see " OF_COMMAND("sam-model")
                                                           SETTING_WITH("list", "variables"),
         pattern, model_suggestion(report->arena, model, pattern));
}

/* With the draws that failed among its warnings. */
static Outcome as_reported(Arena *arena, Outcome outcome) {
    const char *failed_draws = draws_failure(arena, outcome.draws);
    if (failed_draws) {
        Texts warnings = outcome.warnings;
        outcome.warnings.items = COPY(arena, warnings.items, warnings.count);
        outcome.warnings.capacity = warnings.count;
        PUSH(arena, outcome.warnings, failed_draws);
    }
    return outcome;
}

/* The symbol that a closure's line frees, as in "overriding the above, free tc[cfuel] (a new tax)"; or NULL. */
static const Statement *freed_by(Arena *arena, const Model *model, const char *line) {
    static const char *const openings[] = {"overriding the above, free ", "overriding the above, tie "};
    for (int i = 0; i < COUNT_OF(openings); i++)
        if (text_starts_with(line, openings[i])) {
            const char *name = line + strlen(openings[i]);
            return model_symbol(model, text_slice(arena, name, strspn(name, LETTERS_AND_DIGITS "_")));
        }
    return NULL;
}

static const bool *find_solved_for(Arena *arena, const Model *model, Outcomes outcomes) {
    bool *solved_for = NEW(arena, bool, model->statements.count);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind == STATEMENT_VARIABLE)
            solved_for[s] = true;
        for (int i = 0; i < statement->actions.count; i++)
            if (statement->actions.items[i].kind == ACTION_FREE)
                solved_for[statement->actions.items[i].target->reference] = true;
    }
    for (int s = 0; s < outcomes.count; s++)
        for (int i = 0; i < outcomes.items[s].closure.count; i++) {
            const Statement *freed = freed_by(arena, model, outcomes.items[s].closure.items[i]);
            if (freed && freed->kind == STATEMENT_PARAMETER)
                solved_for[freed - model->statements.items] = true;
        }
    return solved_for;
}

Report report_new(Study *shards, int count, Texts patterns) {
    const Results *results = study_results(shards, count);
    Outcomes outcomes = results->outcomes;
    Report report = {.arena = shards->arena,
                     .instance = shards->calibrated,
                     .history = shards->sam->history,
                     .results = results,
                     .years = results->years,
                     .year = results->years.count ? results->years.first + outcomes.items[0].years.count - 1 : NO_YEAR,
                     .solved_for = find_solved_for(shards->arena, shards->calibrated->model, outcomes),
                     .patterns = patterns};
    if (report.years.count && results_are_empty(results))
        fail(STATUS_INVALID, "the baseline was not solved, so there is nothing to report: %s" CODE("not-solved"),
             outcomes.items[0].failure);
    for (int i = 0; i < patterns.count; i++)
        check_pattern(&report, patterns.items[i]);
    for (int s = 0; s < outcomes.count; s++) {
        Outcome outcome = as_reported(report.arena, outcomes.items[s]);
        if (outcome.failure && outcome.years.count)
            warning(CODE("not-solved") "%s was not solved in %d, so its results end the year before", outcome.name,
                    report.years.first + outcome.years.count);
        else if (outcome.failure)
            warning(CODE("not-solved") "%s was not solved, so it has no results", outcome.name);
        for (int i = 0; i < outcome.warnings.count; i++)
            warning("%s: %s" CODE("doubtful-result"), outcome.name, outcome.warnings.items[i]);
        PUSH(report.arena, report.outcomes, outcome);
    }
    return report;
}

static const Outcome *find_outcome(const Report *report, const char *scenario) {
    Texts names = {0};
    for (int s = 0; s < report->outcomes.count; s++) {
        if (text_equal(report->outcomes.items[s].name, scenario))
            return &report->outcomes.items[s];
        PUSH(report->arena, names, report->outcomes.items[s].name);
    }
    fail(STATUS_BAD_INPUT, CODE("unknown-scenario") "there is no scenario %s" ADVICE "; choose from %s", scenario,
         text_list(report->arena, names.items, names.count, 20));
}

static void check_year(Years years, int year) {
    if (!years.count)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used") "these results have no years" ADVICE "; remove " SETTING("year"));
    if (year < years.first || year > years_last(years))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-year") "these results run from %d to %d" ADVICE
                                  "; give one of those years, as in " SETTING_WITH("year", "%d"),
             years.first, years_last(years), years_last(years));
}

void report_choose_year(Report *report, int year) {
    check_year(report->years, year);
    if (year > report->year)
        fail(STATUS_INVALID,
             CODE("unknown-year") "the baseline was solved only up to %d" ADVICE
                                  "; give an earlier year, as in " SETTING_WITH("year", "%d"),
             report->year, report->year);
    report->year = year;
    report->is_year_chosen = true;
}

/* NULL if it was not solved. */
static const double *solution_in(const Report *report, const Outcome *outcome, int year) {
    Years years = report->years;
    if (!years.count && year == NO_YEAR)
        return outcome->values;
    check_year(years, year);
    return year - years.first < outcome->years.count ? outcome->years.items[year - years.first] : NULL;
}

Sam *report_sam_in(const Report *report, const char *scenario, int year) {
    const Instance *instance = report->instance;
    const Outcome *outcome = find_outcome(report, scenario);
    const double *values = solution_in(report, outcome, year);
    if (!values)
        fail(STATUS_INVALID, CODE("not-solved") "%s was not solved, so it has no SAM: %s", scenario, outcome->failure);
    Sam *sam = implied_sam(report->arena, instance, values);
    const Totals *totals = sam_totals(report->arena, sam);
    int *target = NEW(report->arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) /* a provided account stays only if the shock gave it a flow */
        target[i] = i < instance->data->accounts.count || totals[i].flows > 0 ? count++ : -1;
    sam->history = report->history;
    return sam_regroup(report->arena, sam, target, count);
}
