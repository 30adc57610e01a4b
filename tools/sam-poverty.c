/* sam-poverty: measures poverty and inequality in a household survey, and under a study's scenarios. */
#include <string.h>

#include "base/system/system.h"
#include "report/poverty/write.h"
#include "report/report.h"
#include "report/write.h"
#include "study/poverty.h"
#include "study/steps.h"
#include "study/steps/read.h"
#include "study/stream.h"
#include "study/survey_settings.h"
#include "tools/sam_io.h"

#define UNDER_OWN_NAME(setting)                                                                                        \
    { setting, setting }

/* Results are not needed, so standard input counts only if something is piped in that is not the survey. */
static SettingFiles files_of_results(const Invocation *call) {
    if (call->operands.count)
        return command_read_files(call);
    SettingFiles files = {0};
    if (system_is_terminal(STANDARD_INPUT) || text_equal(setting_text(&call->settings, "survey"), "-"))
        return files;
    File input = file_read(call->arena, NULL);
    if (strspn(input.bytes, " \r\n") < input.length)
        PUSH(call->arena, files, input);
    return files;
}

static Status run(Invocation *call) {
    const SurveySettings *survey = survey_settings(&call->settings);
    survey_settings_check(survey);
    SettingFiles files = files_of_results(call);
    const ReadSettings reading = reading_settings(&call->settings);
    Study *shards = NEW(call->arena, Study, files.count);
    for (int i = 0; i < files.count; i++) {
        shards[i] = study_read(call->arena, files.items[i], &reading);
        study_steps[STEP_ROLES]->work(&shards[i], &call->settings);
    }
    if (files.count && study_has_results(shards))
        report_new(shards, files.count, (Texts){0}); /* for the warnings of the scenarios */
    const Poverty *poverty = study_poverty(call->arena, shards, files.count, survey);
    PovertyOutput output = {.format = call->format,
                            .year = setting_given(&call->settings, "year") ? setting_integer(&call->settings, "year")
                                                                           : NO_YEAR,
                            .history = files.count ? shards->sam->history : (Texts){0},
                            .command = command_line(call)};
    Buffer out = buffer_new(call->arena);
    poverty_write(&out, poverty, output);
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Alias aliases[] = {{"survey-map", "map"},
                                    UNDER_OWN_NAME("survey"),
                                    UNDER_OWN_NAME("welfare"),
                                    UNDER_OWN_NAME("per-household"),
                                    UNDER_OWN_NAME("weight"),
                                    UNDER_OWN_NAME("size"),
                                    UNDER_OWN_NAME("group"),
                                    UNDER_OWN_NAME("quantiles"),
                                    UNDER_OWN_NAME("national-quantiles"),
                                    UNDER_OWN_NAME("spending"),
                                    UNDER_OWN_NAME("income"),
                                    UNDER_OWN_NAME("group-only"),
                                    UNDER_OWN_NAME("totals"),
                                    UNDER_OWN_NAME("keep-negative"),
                                    UNDER_OWN_NAME("least-records"),
                                    UNDER_OWN_NAME("catalog"),
                                    UNDER_OWN_NAME("survey-encoding"),
                                    UNDER_OWN_NAME("line"),
                                    UNDER_OWN_NAME("by"),
                                    UNDER_OWN_NAME("strata"),
                                    UNDER_OWN_NAME("cluster"),
                                    UNDER_OWN_NAME("match-sam"),
                                    UNDER_OWN_NAME("sam-unit"),
                                    UNDER_OWN_NAME("year"),
                                    {0}};
    static const Command command = {
        .name = "sam-poverty",
        .summary = "measure poverty and inequality, and who a scenario makes poor",
        .description = "Gives the headcount, gap and severity of poverty and the indices of inequality in a household "
                       "survey, for everyone and by group.\n"
                       "Given the results of sam-solve, it changes each record's welfare as that of its household "
                       "account changes, or by the record's own shares of spending and income. It then counts who "
                       "enters and leaves poverty in each scenario and year. No record is written out.",
        .example = "sam-poverty --survey survey.dta --welfare pcexp --weight wt --line 1500\n"
                   "sam-poverty results.xml --survey survey.dta --welfare pcexp --line 1500 --group hh",
        .operands = "[RESULTS]...",
        .most_operands = 1000000,
        .formats = "text, csv, xlsx, html",
        .steps = READING_STEPS,
        .aliases = aliases,
        .run = run};
    return command_main(&command, argc, argv);
}
