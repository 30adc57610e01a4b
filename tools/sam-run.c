/* sam-run: from a SAM as it was published, or a study workbook, to a report. */
#include "balance/target_table.h"
#include "base/system/system.h"
#include "report/report.h"
#include "report/run.h"
#include "solve/studies/run.h"
#include "study/run.h"
#include "study/stream.h"
#include "study/template.h"
#include "tools/model_io.h"
#include "tools/pipeline.h"
#include "tools/scenario_sam.h"

static bool is_among(Arena *arena, const char *word, const char *list) {
    Texts words = text_split(arena, list, ',');
    return text_position(words.items, words.count, word) >= 0;
}

static RunRequest request_of(const Invocation *call) {
    Arena *arena = call->arena;
    RunRequest request = {.file = command_read_file(call, 0),
                          .reading = command_read_settings(call),
                          .accounts = option_file(call, "accounts"),
                          .roles = option_texts(call, "role"),
                          .keeps_suspects = option_given(call, "keep-suspects"),
                          .map = option_file(call, "map"),
                          .choice.model = option_model(call, "model"),
                          .scenarios = option_file(call, "scenarios"),
                          .shocks = option_texts(call, "shock"),
                          .jobs = option_integer(call, "jobs", 1, MOST_JOBS)};
    request.solves_base = option_given(call, "variables") || option_given(call, "sam") ||
                          !is_among(arena, call->format, "text, html, xlsx");
    request.balancing.method = (Method)text_position(method_names, METHODS, option_text(call, "method"));
    request.balancing.drop_stranded = option_given(call, "drop-stranded");
    if (option_given(call, "buyers-taxes"))
        PUSH(arena, request.cleaning.steps, "buyers-taxes");
    if (option_given(call, "constraints"))
        request.balancing.constraints = constraints_read(arena, *option_file(call, "constraints"));
    for (int i = 0; i < call->given.count; i++) {
        const char *name = call->given.items[i].option->name, *value = call->given.items[i].value;
        if (is_among(arena, name, CORRECTION_OPTIONS))
            PUSH(arena, request.cleaning.corrections, (Correction){.how = name, .what = value});
        if (text_equal(name, "parameters"))
            PUSH(arena, request.choice.parameters, file_read(arena, value));
    }
    return request;
}

/* Before any work is done. */
static void choose_output(Invocation *call) {
    scenario_sam_check_options(call);
    if (!option_given(call, "sam") && !is_among(call->arena, call->format, REPORT_FORMATS ", xml"))
        fail(STATUS_BAD_INPUT, "a report cannot be written as %s; choose from %s, or add --sam SCENARIO", call->format,
             REPORT_FORMATS);
}

static void write_output(const Invocation *call, Study *study, const RunRecord *record) {
    if (option_given(call, "sam")) {
        Listener listener = listen_with((Listener){0}); /* the run has given the warnings */
        Report report = report_new(study, 1, (Texts){0});
        study_take_sam(study, scenario_sam(call, &report));
        listen_with(listener);
    }
    if (option_given(call, "sam") || text_equal(call->format, "xml")) {
        command_write_study(call, study);
        return;
    }
    ReportSettings settings = {
        .format = call->format, .variables = option_list(call, "variables"), .command = command_line(call)};
    Buffer out = buffer_new(call->arena);
    report_write_run(&out, study, record, settings);
    command_write(call, &out);
}

/* A workbook that exists may hold a user's work, so it is never replaced. */
static void write_template(const Invocation *call, const RunRequest *request) {
    static const char *const for_a_run[] = {"map", "buyers-taxes", "variables", "sam", "show", "output"};
    const char *path = option_text(call, "template");
    for (int i = 0; i < COUNT_OF(for_a_run); i++)
        if (option_given(call, for_a_run[i]))
            fail(STATUS_BAD_INPUT, "--template only writes the workbook; give --%s when you run that", for_a_run[i]);
    if (!text_matches("*.xlsx", text_lower(call->arena, path)))
        fail(STATUS_BAD_INPUT, "--template cannot be %s; give it a name such as study.xlsx", path);
    if (system_same_file(path, path))
        fail(STATUS_BAD_INPUT, "%s exists, and may hold your work; delete it, or give --template another name", path);
    Buffer out = buffer_new(call->arena);
    study_template(&out, request);
    file_write(call->arena, path, &out);
    note("wrote %s; review it, then run: sam-run %s", path, text_for_shell(call->arena, path));
}

static Status run(Invocation *call) {
    choose_output(call);
    RunRequest request = request_of(call);
    if (option_given(call, "template")) {
        write_template(call, &request);
        return STATUS_OK;
    }
    if (option_given(call, "show")) {
        Buffer out = buffer_new(call->arena);
        pipeline_write(&out, call, &request);
        file_write(call->arena, NULL, &out);
        return STATUS_OK;
    }
    RunRecord record;
    Study study = study_run(call->arena, &request, &record);
    if (study.results && results_are_empty(study.results))
        fail(STATUS_INVALID, "no scenario was solved, so nothing is written");
    Status status = study.results && results_failures(study.results) ? STATUS_INVALID : STATUS_OK;
    write_output(call, &study, &record);
    return status;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"shock", "SHOCK", "a shock such as 'PWM *= 1.1', alone or added to every scenario", .traits = OPTION_REPEATS},
        {"scenarios", "FILE", "the scenarios to solve, as YAML or a table"},
        {"model", "MODEL", "a built-in model's name, or a model file; else stage"},
        {"parameters", "FILE", "elasticities and other inputs; a later file overrides an earlier one",
         .traits = OPTION_REPEATS},
        {"template", "FILE", "write a study workbook to review and fill in, and run nothing"},
        {"show", NULL, "print the pipeline of small commands that gives the same result, and run nothing"},
        {"set", "ROW,COLUMN=VALUE", "first give a cell this value", .traits = OPTION_REPEATS},
        {"negate", "ROW,COLUMN", "first change a cell's sign", .traits = OPTION_REPEATS},
        {"move", "ROW,COLUMN,ROW,COLUMN", "first add one cell to another, and clear it", .traits = OPTION_REPEATS},
        {"keep-suspects", NULL, "balance the SAM though a cell is probably wrong"},
        {"drop-stranded", NULL, "zero the cells that no scaling can balance, however large"},
        {"method", "METHOD", "what balancing minimises", METHOD_CHOICES, "entropy"},
        {"constraints", "FILE", "totals, fixed cells, reliabilities and sums for balancing to honour"},
        {"map", "FILE", "a table of account and group, by which to merge accounts once they are balanced"},
        {"buyers-taxes", NULL, "put the sales taxes that buyers pay on the goods that they buy"},
        {"jobs", "N", "threads to use; the results are the same for any number", NULL, "1", OPTION_UNRECORDED},
        {"variables", "PATTERNS", "show these variables, as in 'QX,P*', not the model's tables"},
        {"sam", "SCENARIO", "write the SAM after this scenario's shock, as xml unless told"},
        {"year", "YEAR", "with --sam, the year of a study that has years"},
        {0}};
    static const Command command = {
        .name = "sam-run",
        .summary = "go from a SAM to a report in one step",
        .description = "Reads the SAM, checks and balances it, guesses the roles that are not given, cleans it for the "
                       "model, calibrates, solves and reports. Where a cell is probably wrong, or a doubt would change "
                       "the result, it stops and prints the option to add. With nothing to solve, it describes the "
                       "economy.\n"
                       "FILE may be a study workbook, which holds the roles, parameters and scenarios too.",
        .example = "sam-run sam.xlsx --shock 'PWM *= 1.1' -o results.html\n"
                   "sam-run sam.xlsx --template study.xlsx\n"
                   "sam-run study.xlsx -o results.xlsx",
        .formats = REPORT_FORMATS ", xml, long, gams, har",
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
