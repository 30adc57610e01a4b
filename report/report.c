/* Gathering what a report shows, and the SAM that a scenario implies. */
#include "report/report.h"

#include "calibrate/calibration/implied.h"
#include "study/stream.h"

bool report_selects(const Report *report, const Statement *variable) {
    bool selected = !report->patterns.count;
    for (int i = 0; variable->kind == STATEMENT_VARIABLE && i < report->patterns.count; i++)
        selected |= text_matches(report->patterns.items[i], variable->name);
    return selected && variable->kind == STATEMENT_VARIABLE;
}

static void check_pattern(const Report *report, const char *pattern) {
    const Model *model = report->instance->model;
    const Report with_one = {.patterns = {&pattern, 1, 1}};
    for (int s = 0; s < model->statements.count; s++)
        if (report_selects(&with_one, &model->statements.items[s]))
            return;
    fail(STATUS_BAD_INPUT, "--variables: %s matches no variable%s; see sam-model --list variables", pattern,
         model_suggestion(report->arena, model, pattern));
}

/* With the draws that failed among its warnings. */
static Outcome as_reported(Arena *arena, Outcome outcome) {
    const char *failed_draws = draws_failure(arena, outcome.draws);
    if (failed_draws) {
        Texts warnings = outcome.warnings;
        outcome.warnings = (Texts){COPY(arena, warnings.items, warnings.count), warnings.count, warnings.count};
        PUSH(arena, outcome.warnings, failed_draws);
    }
    return outcome;
}

Report report_new(Study *shards, int count, Texts patterns) {
    Outcomes outcomes = study_results(shards, count)->outcomes;
    Report report = {
        .arena = shards->arena, .instance = shards->calibrated, .history = shards->sam->history, .patterns = patterns};
    for (int i = 0; i < patterns.count; i++)
        check_pattern(&report, patterns.items[i]);
    for (int s = 0; s < outcomes.count; s++) {
        Outcome outcome = as_reported(report.arena, outcomes.items[s]);
        if (outcome.failure)
            warning("%s was not solved, so it has no results", outcome.name);
        for (int i = 0; i < outcome.warnings.count; i++)
            warning("%s: %s", outcome.name, outcome.warnings.items[i]);
        PUSH(report.arena, report.outcomes, outcome);
    }
    return report;
}

Sam *report_sam(const Report *report, const char *scenario) {
    const Instance *instance = report->instance;
    Texts names = {0};
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        PUSH(report->arena, names, outcome->name);
        if (!text_equal(outcome->name, scenario))
            continue;
        if (outcome->failure)
            fail(STATUS_INVALID, "%s was not solved, so it has no SAM: %s", scenario, outcome->failure);
        Sam *sam = implied_sam(report->arena, instance, outcome->values);
        const Totals *totals = sam_totals(report->arena, sam);
        int *target = NEW(report->arena, int, sam->accounts.count), count = 0;
        for (int i = 0; i < sam->accounts.count; i++) /* a provided account stays only if the shock gave it a flow */
            target[i] = i < instance->data->accounts.count || totals[i].flows > 0 ? count++ : -1;
        sam->history = report->history;
        return sam_regroup(report->arena, sam, target, count);
    }
    fail(STATUS_BAD_INPUT, "there is no scenario %s; choose from %s", scenario,
         text_list(report->arena, names.items, names.count, 20));
}
