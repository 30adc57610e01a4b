/* Takes a SAM through every step in turn, saying one line of each and keeping the details for the report. */
#include "study/run.h"

#include <math.h>

#include "base/number.h"
#include "calibrate/language/load.h"
#include "sam/file/study_sheets.h"
#include "sam/roles/guess.h"
#include "study/aggregate.h"
#include "study/balance.h"
#include "study/hints.h"
#include "study/run_guards.h"
#include "study/solve.h"
#include "study/stream.h"
#include "study/workbook.h"
#include "table/headed.h"

static bool has_figures(const Grid *sheet) {
    for (int k = 0; k < sheet->entries.count; k++)
        if (entry_is_figure(&sheet->entries.items[k]))
            return true;
    return sheet->fault != NULL;
}

static void take_study_sheets(Arena *arena, RunRequest *request, StudySheets sheets) {
    const File *book = COPY(arena, &request->file, 1);
    if (!request->reading.sheet)
        request->reading.sheet = sheets.sam;
    if (sheets.accounts && !request->accounts)
        request->accounts = book;
    if (sheets.scenarios && !request->scenarios)
        request->scenarios = book;
    if (sheets.model && !request->choice.model)
        request->choice.model = model_load(arena, workbook_model(arena, *book));
    if (!sheets.parameters || !has_figures(study_sheet(arena, *book, "parameters")))
        return;
    ModelChoice choice = {.model = request->choice.model};
    PUSH(arena, choice.parameters, *book);
    for (int i = 0; i < request->choice.parameters.count; i++)
        PUSH(arena, choice.parameters, request->choice.parameters.items[i]);
    request->choice = choice;
}

RunRequest run_request_completed(Arena *arena, const RunRequest *request) {
    RunRequest completed = *request;
    StudySheets sheets = study_sheets(arena, request->file);
    if (sheets.is_study)
        take_study_sheets(arena, &completed, sheets);
    else if (sheets.scenarios || sheets.parameters)
        warning("%s: the sheet '%s' is not used, as it lacks the headings that --template writes", request->file.name,
                sheets.scenarios ? sheets.scenarios : sheets.parameters);
    if (!completed.choice.model)
        completed.choice.model = model_load(arena, DEFAULT_MODEL);
    if (!completed.jobs)
        completed.jobs = 1;
    return completed;
}

bool run_request_solves(const RunRequest *completed) {
    return completed->scenarios || completed->shocks.count || completed->solves_base;
}

Study run_request_read(Arena *arena, const RunRequest *completed) {
    Study study = study_read(arena, completed->file, &completed->reading);
    if (completed->accounts || completed->roles.count)
        study_give_roles(&study, completed->accounts, completed->roles);
    if (completed->cleaning.corrections.count)
        study_clean(&study, &(Cleaning){.corrections = completed->cleaning.corrections});
    return study;
}

static void say_what_moved(Arena *arena, const Sam *prior, const Sam *balanced) {
    static const double DUST = 1e-9; /* of the largest cell */
    double move = 0, largest = 0;
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        move = fmax(move, fabs(sam_cell(balanced, cell.row, cell.column) - cell.value));
        largest = fmax(largest, fabs(cell.value));
    }
    if (move > DUST * largest)
        note("balanced: the largest gap was %s, and the largest change to a cell %s",
             number_readable(arena, largest_gap(sam_totals(arena, prior), prior->accounts.count)),
             number_readable(arena, move));
}

static Sam *without_second_entries(Arena *arena, const Sam *prior, Cells entries) {
    enum { MOST_NAMED = 6 };
    Sam *sam = sam_copy(arena, prior);
    Texts names = {0};
    for (int k = 0; k < entries.count; k++) {
        PUSH(arena, names, cell_text(arena, prior, entries.items[k]));
        sam_add(sam, entries.items[k].row, entries.items[k].column, -entries.items[k].value);
    }
    sam_tidy(sam);
    warning("left out %s: each leads nowhere and repeats another cell, and the gap closes without them",
            text_list(arena, names.items, names.count, MOST_NAMED));
    return sam;
}

static void balance(Study *study, const RunRequest *request, RunRecord *record) {
    Arena *arena = study->arena;
    run_record_start(record, &record->findings, WARNINGS_SAID);
    run_check(arena, study->sam, request->keeps_suspects);
    run_record_stop(record);
    const Sam *prior = study->sam;
    BalanceSettings settings = request->balancing;
    settings.drop_stranded = true;
    run_record_start(record, &record->balancing, WARNINGS_HELD);
    study_balance(study, &settings);
    Cells repeats = {0};
    if (!request->balancing.drop_stranded)
        repeats = run_second_entries(arena, prior, study->sam, &request->balancing);
    if (repeats.count) { /* the same result, told without the gaps that were never real */
        run_record_forget(record);
        prior = study->sam = without_second_entries(arena, prior, repeats);
        study_balance(study, &settings);
    }
    run_record_stop(record);
    say_what_moved(arena, prior, study->sam);
}

static void merge(Study *study, const File *map, RunRecord *record) {
    run_record_start(record, &record->cleaning, ALL_SAID);
    study_aggregate(study, map, false);
    run_record_stop(record);
}

/* The guesser's own list would send the user to another command. */
static void guess_roles(Study *study, RunRecord *record) {
    run_record_start(record, &record->cleaning, WARNINGS_SAID);
    adopt_guesses(study->sam, false);
    run_record_stop(record);
    int guessed = run_record_roles(record, study->sam);
    if (guessed)
        note("guessed %d role%s; to review %s, add --template study.xlsx", guessed, plural(guessed),
             guessed == 1 ? "it" : "them");
}

static void clean_and_calibrate(Study *study, const RunRequest *request, RunRecord *record) {
    const Model *model = request->choice.model;
    Cleaning cleaning = {.model = model};
    PUSH(study->arena, cleaning.steps, "pro-rata-exports");
    for (int i = 0; i < request->cleaning.steps.count; i++)
        PUSH(study->arena, cleaning.steps, request->cleaning.steps.items[i]);
    run_record_start(record, &record->cleaning, WARNINGS_SAID);
    study_clean(study, &cleaning);
    run_record_stop(record);
    run_record_start(record, &record->calibration, WARNINGS_SAID);
    study_calibrate(study, &request->choice);
    note("%s gives back all %d cells, with %s", model->name, study->sam->cells.count,
         study->calibrated->inputs.count ? "the parameters given" : "its default elasticities");
    run_record_stop(record);
    note("cleaned and calibrated: %s", record->calibration.items[record->calibration.count - 1]);
}

Study study_run(Arena *arena, const RunRequest *request, RunRecord *record) {
    *record = (RunRecord){.arena = arena};
    RunRequest completed = run_request_completed(arena, request);
    Scenarios scenarios = scenarios_with_shocks(arena, completed.scenarios, completed.shocks);
    refuse_foreign_names(arena, completed.choice.model, scenarios);
    run_record_start(record, &record->reading, ALL_SAID);
    Study study = run_request_read(arena, &completed);
    run_record_stop(record);
    balance(&study, &completed, record);
    if (completed.map)
        merge(&study, completed.map, record);
    guess_roles(&study, record);
    clean_and_calibrate(&study, &completed, record);
    if (!run_request_solves(&completed)) {
        note("nothing to solve; add a shock, as in --shock %s",
             text_for_shell(arena, example_shock(arena, completed.choice.model, study.sam)));
        return study;
    }
    if (completed.scenarios && completed.shocks.count)
        note("--shock is added to every scenario of %s", completed.scenarios->name);
    study_solve(&study, scenarios, (RunSettings){.jobs = completed.jobs, .shard = 1, .shards = 1});
    results_announce(arena, study.results);
    return study;
}
