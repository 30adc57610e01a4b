#include "sam/accounts.h"
#include "sam/aggregate.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    Arena *arena = call->arena;
    bool macro = option_given(call, "macro");
    if (macro == option_given(call, "map"))
        fail(STATUS_BAD_INPUT, "give either --map FILE or --macro");
    Sam *sam = command_read_sam(call, 0, NULL);
    if (macro)
        accounts_need_roles(sam);
    const char **groups =
        macro ? groups_by_role(arena, sam) : groups_from_map(arena, sam, file_read(arena, option_text(call, "map")));
    command_write_sam(call, sam_aggregate(arena, sam, groups, option_given(call, "mix-roles")));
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
