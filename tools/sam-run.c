/* sam-run: from a SAM as it was published, or a study workbook, to a report. */
#include "base/system/system.h"
#include "report/run.h"
#include "sam/roles/explain.h"
#include "study/pipeline.h"
#include "study/steps/build.h"
#include "study/template.h"
#include "tools/sam_io.h"

/* A workbook that exists may hold a user's work, so it is never replaced. */
static void write_template(const Invocation *call, Run *run) {
    static const char *const for_a_run[] = {"show", "self-test", "output"};
    const char *path = setting_text(&call->settings, "template");
    for (int i = 0; i < COUNT_OF(for_a_run); i++)
        if (setting_given(&call->settings, for_a_run[i]))
            fail(STATUS_BAD_INPUT,
                 CODE("settings-conflict") "--template only writes the workbook" ADVICE "; give --%s when you run that",
                 for_a_run[i]);
    if (!text_matches("*.xlsx", text_lower(call->arena, path)))
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") "--template cannot be %s" ADVICE "; give it a name such as study.xlsx", path);
    if (system_same_file(path, path))
        fail(STATUS_BAD_INPUT,
             CODE("file-exists") PLACE("%s") " exists, and may hold your work" ADVICE
                                             "; delete it, or give --template another name",
             path);
    Buffer out = buffer_new(call->arena);
    study_template(&out, run, path);
    file_write(call->arena, path, &out);
    note(CODE("template-written") "wrote %s; review it, then run: sam-run %s", path, text_for_shell(call->arena, path));
}

static void show(const Invocation *call, Run *run) {
    Buffer out = buffer_new(call->arena);
    bool ends_with_stream = text_equal(run->format, "xml") && !setting_given(&run->settings, "sam");
    pipeline_write(&out, run, ends_with_stream ? STEP_REPORT - 1 : STEP_REPORT);
    for (int i = 0; i < call->settings.given.count; i++) {
        Given given = call->settings.given.items[i];
        if (text_equal(given.setting.name, "to") || text_equal(given.setting.name, "output"))
            buffer_format(&out, " --%s %s", given.setting.name, text_for_shell(call->arena, given.value));
    }
    buffer_char(&out, '\n');
    file_write(call->arena, NULL, &out);
}

static void explain(const Invocation *call, Run *run) {
    Buffer out = buffer_new(call->arena);
    settings_give_named(&run->given, "keep-suspects", NULL);
    run_until(run, STEP_GUESS - 1);
    explain_roles(&out, run->study.sam, setting_texts(&call->settings, "explain"));
    file_write(call->arena, NULL, &out);
}

static Status run_study(Invocation *call) {
    Run run = {.arena = call->arena,
               .files = command_read_files(call),
               .given = settings_of_steps(call->arena, &call->settings, EVERY_STEP)};
    run_choose_format(&run, command_asked_format(call));
    call->format = run.format;
    call->runs_a_workbook = run.is_of_workbook;
    if (setting_given(&call->settings, "template")) {
        write_template(call, &run);
    } else if (setting_given(&call->settings, "explain")) {
        explain(call, &run);
    } else if (setting_given(&call->settings, "show")) {
        show(call, &run);
    } else if (setting_given(&call->settings, "self-test")) {
        run_until(&run, STEP_CALIBRATE);
        return command_self_test(call, &run.study);
    } else {
        Buffer out = buffer_new(call->arena);
        report_of_run(&out, &run, command_line(call));
        command_write(call, &out);
    }
    return run.study.results && results_failures(run.study.results) ? STATUS_INVALID : STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {
        {"template", 0, SETTING_TEXT, "FILE", "write a study workbook to review and fill in, and run nothing"},
        {"explain", 0, SETTING_TEXT, "ACCOUNT", "print the evidence for an account's role, and run nothing",
         .repeats = true},
        {"show", .help = "print the pipeline of small commands that gives the same result, and run nothing"},
        SELF_TEST_OPTION,
        {0}};
    static const Command command = {
        .name = "sam-run",
        .summary = "go from a SAM to a report in one step",
        .description =
            "Reads the SAM, checks and balances it, guesses the roles that are not given, cleans it for the model, "
            "calibrates, solves and reports. Where a cell is probably wrong, or a doubt would change the result, it "
            "stops and prints the option to add. With nothing to solve, it describes the economy.\n"
            "FILE may also be supply and use tables, the output of sam-calibrate, or a study workbook, which holds the "
            "SAM with its roles, parameters, scenarios and settings. Most runs need few options: start with --shock or "
            "--template. The others are listed under the step that uses them.",
        .example = "sam-run sam.xlsx --shock 'PWM *= 1.1' -o results.html\n"
                   "sam-run sam.xlsx --template study.xlsx\n"
                   "sam-run study.xlsx -o results.xlsx",
        .formats = OUTPUT_FORMATS,
        .operands = "[FILE]...",
        .most_operands = MOST_TABLE_FILES,
        .steps = EVERY_STEP,
        .own = own,
        .run = run_study};
    return command_main(&command, argc, argv);
}
