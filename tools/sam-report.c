/* sam-report: presents a study's results. */
#include "report/csv.h"
#include "report/html.h"
#include "report/report.h"
#include "report/text.h"
#include "report/workbook.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    static const char *const formats[] = {"text", "csv", "xlsx", "html", "draws"};
    static void (*const writers[])(Buffer *, const Report *) = {report_text, report_csv, report_workbook, report_html,
                                                                report_draws};
    int format = text_position(formats, COUNT_OF(formats), call->format);
    bool wants_sam = option_given(call, "sam");
    if (wants_sam ? format > 2 || (!format && option_given(call, "to")) : format < 0)
        fail(STATUS_BAD_INPUT, "%s cannot be written as %s; choose from %s", wants_sam ? "a SAM" : "a report",
             call->format, wants_sam ? SAM_FORMATS : "text, csv, xlsx, html, draws");
    int count = call->operands.count ? call->operands.count : 1;
    Study *shards = NEW(call->arena, Study, count);
    for (int i = 0; i < count; i++)
        shards[i] = command_read_study(call, i, NULL);
    Report report = report_new(shards, count, option_list(call, "variables"));
    if (wants_sam) {
        study_take_sam(shards, report_sam(&report, option_text(call, "sam")));
        command_write_study(call, shards);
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
