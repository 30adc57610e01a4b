/* sam-split: divides accounts. */
#include "study/split.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    if (!option_given(call, "shares"))
        fail(STATUS_BAD_INPUT, "give --shares TABLE, with the columns account,part,partner,side,weight");
    Study study = command_read_study(call, 0, NULL);
    study_split(&study, *option_file(call, "shares"));
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {.name = "shares", .value = "TABLE", .help = "a table of account, part, partner, side and weight"}, {0}};
    static const Command command = {
        .name = "sam-split",
        .summary = "divide accounts",
        .description = "Shares out each cell of an account among its parts by their weights, which may be a survey's "
                       "totals. Then balances the parts by entropy, such that merging them gives back every cell. "
                       "Roles and sets carry over.",
        .example = "sam-split sam.xml --shares survey.csv -o split.xml",
        .formats = SAM_FORMATS,
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
