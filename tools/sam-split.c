/* sam-split: divides accounts. */
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    if (setting_given(&call->settings, "map")) {
        settings_give_named(&call->settings, "survey-map", setting_text(&call->settings, "map"));
        settings_remove(&call->settings, "map");
    }
    command_do_step(call, STEP_SPLIT);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {{"map", 0, SETTING_FILE, "FILE", "the same as --survey-map"}, {0}};
    static const Command command = {
        .name = "sam-split",
        .summary = "divide accounts",
        .description = "Shares out each cell of an account among its parts by their weights, from a table of shares or "
                       "from the records of a household survey. Each part of a household or other institution saves "
                       "what it does not spend. Other parts are balanced by the entropy method. Merging the parts "
                       "again gives back every cell, and roles and sets are kept.",
        .example = "sam-split sam.xml --shares shares.csv -o split.xml\n"
                   "sam-split sam.xml --survey survey.dta --welfare pcexp --quantiles 5 -o split.xml",
        .formats = SAM_FORMATS,
        .steps = READING_STEPS | STEP_BIT(STEP_SPLIT),
        .own = own,
        .run = run};
    return command_main(&command, argc, argv);
}
