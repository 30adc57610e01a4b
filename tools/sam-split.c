/* sam-split: divides accounts. */
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    command_do_step(call, STEP_SPLIT);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-split",
        .summary = "divide accounts",
        .description = "Shares out each cell of an account among its parts by their weights, which may be a survey's "
                       "totals. Then balances the parts by entropy, such that merging them gives back every cell. "
                       "Roles and sets carry over.",
        .example = "sam-split sam.xml --shares survey.csv -o split.xml",
        .formats = SAM_FORMATS,
        .steps = READING_STEPS | STEP_BIT(STEP_SPLIT),
        .run = run};
    return command_main(&command, argc, argv);
}
