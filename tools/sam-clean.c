/* sam-clean: corrects cells, and rewrites flows for a model. */
#include "study/steps.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    bool corrects = settings_of_steps(call->arena, &call->settings, STEP_BIT(STEP_CORRECT)).given.count > 0;
    Settings cleaning = settings_of_steps(call->arena, &call->settings, STEP_BIT(STEP_CLEAN));
    bool asks_for_steps = cleaning.given.count > (int)setting_given(&cleaning, "keep-dividends");
    Study study = command_read_study(call, 0, NULL);
    study_steps[STEP_CORRECT]->work(&study, &call->settings);
    if (asks_for_steps || !corrects)
        study_steps[STEP_CLEAN]->work(&study, &cleaning);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Alias aliases[] = {{"model", NULL}, {0}};
    static const Command command = {
        .name = "sam-clean",
        .summary = "correct cells, and rewrite flows so that a model can take them",
        .description = "Most users need only --for MODEL, which chooses the steps. Corrections of cells come first, in "
                       "the order typed. The steps follow in the order listed here, and each keeps the balance. With "
                       "no option it does --diagonal, --net-world and --net-government.",
        .example = "sam-clean balanced.xml --for stage -o ready.xml",
        .formats = SAM_FORMATS,
        .steps = READING_STEPS | STEP_BIT(STEP_CORRECT) | STEP_BIT(STEP_CLEAN),
        .aliases = aliases,
        .run = run};
    return command_main(&command, argc, argv);
}
