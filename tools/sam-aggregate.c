/* sam-aggregate: merges accounts. */
#include "study/aggregate.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    if (option_given(call, "macro") == option_given(call, "map"))
        fail(STATUS_BAD_INPUT, "give either --map FILE or --macro");
    Study study = command_read_study(call, 0, NULL);
    study_aggregate(&study, option_file(call, "map"), option_given(call, "mix-roles"));
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {{"map", "FILE", "a table of account (or pattern, set or role) and group"},
                                     {"macro", NULL, "one account for each role"},
                                     {"mix-roles", NULL, "let a group hold unlike roles, and take its first account's"},
                                     {0}};
    static const Command command = {
        .name = "sam-aggregate",
        .summary = "merge accounts",
        .description = "Adds up rows and columns by group, which keeps the balance. Roles and sets carry over.",
        .example = "sam-aggregate sam.xml --macro --to csv",
        .formats = SAM_FORMATS,
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
