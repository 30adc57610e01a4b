/* sam-multipliers: works out fixed-price multipliers. */
#include "report/multipliers/write.h"
#include "sam/roles/accounts.h"
#include "study/steps/multipliers.h"
#include "study/steps/read.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    ReadSettings reading = reading_settings(&call->settings);
    Study study = study_read_for_multipliers(call->arena, command_read_file(call, 0), &reading, &call->settings);
    study_steps[STEP_ROLES]->work(&study, &call->settings);
    if (!text_equal(call->format, "csv") &&
        !(text_equal(call->format, "text") && asks_for_a_plain_table(&study, &call->settings)))
        /* A report names output and incomes. */
        accounts_need_roles(study.sam);
    study_steps[STEP_MULTIPLIERS]->work(&study, &call->settings);
    Buffer out = buffer_new(call->arena);
    multipliers_write(&out, study.analysis, &(ReportSettings){.format = call->format, .command = command_line(call)});
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-multipliers",
        .summary = "work out fixed-price multipliers",
        .description = "Says how much output, household income, GDP at factor cost, and any quantity such as jobs rise "
                       "when demand for an account rises by one unit and prices stay fixed. It also follows new demand "
                       "through the economy, finds the paths between two accounts, and measures the linkages among "
                       "industries. FILE is a balanced SAM, or a symmetric input-output table.",
        .example = "sam-multipliers balanced.xml --satellite jobs.csv --inject cagri=100 -o jobs.html\n"
                   "sam-multipliers io.xlsx --linkages --to csv",
        .formats = MULTIPLIER_FORMATS,
        .steps = READING_STEPS | STEP_BIT(STEP_MULTIPLIERS),
        .run = run};
    return command_main(&command, argc, argv);
}
