/* sam-aggregate: merges accounts. */
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    command_do_step(call, STEP_MERGE);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {.name = "sam-aggregate",
                                    .summary = "merge accounts",
                                    .description = "Adds up the rows and columns of each group of accounts. A balanced "
                                                   "SAM stays balanced, and keeps its roles and sets.",
                                    .example = "sam-aggregate sam.xml --macro --to csv",
                                    .formats = SAM_FORMATS,
                                    .steps = READING_STEPS | STEP_BIT(STEP_MERGE),
                                    .run = run};
    return command_main(&command, argc, argv);
}
