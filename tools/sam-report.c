/* sam-report: presents a study's results, or the economy that a SAM describes. */
#include "report/report.h"
#include "report/write.h"
#include "tools/sam_io.h"
#include "tools/scenario_sam.h"

static Status run(Invocation *call) {
    scenario_sam_check_options(call);
    int count = call->operands.count ? call->operands.count : 1;
    Study *shards = NEW(call->arena, Study, count);
    for (int i = 0; i < count; i++)
        shards[i] = command_read_study(call, i, NULL);
    if (option_given(call, "sam")) {
        Report report = report_new(shards, count, option_list(call, "variables"));
        study_take_sam(shards, scenario_sam(call, &report));
        command_write_study(call, shards);
        return STATUS_OK;
    }
    ReportSettings settings = {.format = call->format, .variables = option_list(call, "variables")};
    /* Results may come from the files of any shards, which are left out so that the report is the same. */
    settings.command =
        study_has_results(shards) ? text_format(call->arena, "sam-report --to %s", call->format) : command_line(call);
    Buffer out = buffer_new(call->arena);
    report_write(&out, shards, count, &settings);
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"sam", "SCENARIO", "write the SAM after this scenario's shock, as xml unless told"},
        {"year", "YEAR", "with --sam, the year of a study that has years"},
        {"variables", "PATTERNS", "show these variables, as in 'QX,P*', not the model's tables"},
        {0}};
    static const Command command = {
        .name = "sam-report",
        .summary = "present the results of a study, or describe a SAM's economy",
        .description =
            "Opens with what each scenario does, then shows them side by side in the tables that the model declares, "
            "or with --to csv every variable at full precision. Several files are merged as the shards of one run.\n"
            "Given a SAM with no results, it describes the economy: the macro SAM, GDP, sectors, trade, households, "
            "and the government and external accounts.",
        .example = "sam-report results.xml -o results.html",
        .operands = "[FILE]...",
        .most_operands = 1000000,
        .formats = REPORT_FORMATS ", xml, long, gams, har",
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
