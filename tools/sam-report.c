#include "calibrate/study.h"
#include "report/report.h"
#include "tools/sam_io.h"

static Report read_report(const Invocation *call) {
    Arena *arena = call->arena;
    int count = call->operands.count ? call->operands.count : 1;
    Sam **shards = NEW(arena, Sam *, count);
    for (int i = 0; i < count; i++)
        shards[i] = command_read_sam(call, i, NULL);
    Report report = {arena, study_instance(arena, shards[0]), shards[0]->history};
    report.outcomes = outcomes_read(arena, report.instance, shards, count);
    Texts patterns = option_list(call, "variables");
    for (int i = 0; i < patterns.count; i++) {
        report.patterns = (Texts){&patterns.items[i], 1, 1};
        bool found = false;
        for (int s = 0; s < report.instance->model->statements.count; s++)
            found |= report_selects(&report, &report.instance->model->statements.items[s]);
        if (!found)
            fail(STATUS_BAD_INPUT, "--variables: %s matches no variable%s; see sam-model --list variables",
                 patterns.items[i], model_suggestion(arena, report.instance->model, patterns.items[i]));
    }
    report.patterns = patterns;
    for (int s = 0; s < report.outcomes.count; s++) {
        const Outcome *outcome = &report.outcomes.items[s];
        if (outcome->failure)
            warning("%s was not solved, so it has no results", outcome->name);
        for (int i = 0; i < outcome->warnings.count; i++)
            warning("%s: %s", outcome->name, outcome->warnings.items[i]);
    }
    return report;
}

static Status run(Invocation *call) {
    static const char *const formats[] = {"text", "csv", "xlsx", "html", "draws"};
    static void (*const writers[])(Buffer *, const Report *) = {report_text, report_csv, report_workbook, report_html,
                                                                report_draws};
    int format = text_position(formats, COUNT_OF(formats), call->format);
    bool wants_sam = option_given(call, "sam");
    if (wants_sam ? format > 2 || (!format && option_given(call, "to")) : format < 0)
        fail(STATUS_BAD_INPUT, "%s cannot be written as %s; choose from %s", wants_sam ? "a SAM" : "a report",
             call->format, wants_sam ? SAM_FORMATS : "text, csv, xlsx, html, draws");
    Report report = read_report(call);
    if (wants_sam) {
        command_write_sam(call, report_sam(&report, option_text(call, "sam")));
        return STATUS_OK;
    }
    Buffer out = buffer_new(call->arena);
    writers[format](&out, &report);
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"sam", "SCENARIO", "write the SAM after this scenario's shock, as xml unless told"},
        {"variables", "PATTERNS", "show these variables, as in 'QX,P*', not the model's tables"},
        {0}};
    static const Command command = {.name = "sam-report",
                                    .summary = "present the results of a study",
                                    .description = "Shows the scenarios side by side in the tables that the model "
                                                   "declares, or with --to csv every variable at full "
                                                   "precision. Several files are merged as the shards of one run.",
                                    .example = "sam-report results.xml -o results.html",
                                    .operands = "[FILE]...",
                                    .most_operands = 1000000,
                                    .formats = "text, csv, xlsx, html, draws, xml, long, gams",
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
