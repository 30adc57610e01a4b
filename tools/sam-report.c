/* sam-report: presents a study's results, or the economy that a SAM describes. */
#include "report/run.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    call->format = output_format(&call->settings, command_asked_format(call));
    int count = call->operands.count ? call->operands.count : 1;
    Study *shards = NEW(call->arena, Study, count);
    for (int i = 0; i < count; i++)
        shards[i] = command_read_study(call, i, NULL);
    /* Results may come from the files of any shards, which are left out so that the report is the same. */
    bool reports_results = study_has_results(shards) && !setting_given(&call->settings, "sam") &&
                           !setting_given(&call->settings, "survey");
    const char *command =
        reports_results ? text_format(call->arena, "sam-report --to %s", call->format) : command_line(call);
    Buffer out = buffer_new(call->arena);
    report_with_settings(&out, shards, count, &call->settings,
                         (ReportSettings){.format = call->format, .command = command});
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {.name = "sam-report",
                                    .summary = "present the results of a study, or describe a SAM's economy",
                                    .description =
                                        "Opens with what each scenario does, then compares the scenarios in tables. "
                                        "With --to csv it gives every variable at full precision. Several files are "
                                        "joined, if they are the parts of one run that sam-solve --shard made.\n"
                                        "Given a SAM with no results, it describes the economy: the macro SAM, GDP, "
                                        "sectors, trade, households, and the government and external accounts.",
                                    .example = "sam-report results.xml -o results.html",
                                    .operands = "[FILE]...",
                                    .most_operands = 1000000,
                                    .formats = OUTPUT_FORMATS,
                                    .steps = READING_STEPS | STEP_BIT(STEP_REPORT),
                                    .run = run};
    return command_main(&command, argc, argv);
}
