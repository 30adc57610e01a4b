/* sam-build: makes a SAM from supply and use tables. */
#include "study/steps/build.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    Study study = {.arena = call->arena};
    build_with_settings(&study, command_read_files(call), &call->settings);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Alias aliases[] = {{"control-accounts", "accounts"}, {"control-role", "role"}, {0}};
    static const Command command = {
        .name = "sam-build",
        .summary = "make a SAM from supply and use tables",
        .description = "Reads the tables whose ranges a recipe names, or Eurostat's supply, use and sector accounts as "
                       "JSON-stat. Checks each product's supply against its use and each industry's output against its "
                       "costs, and writes a balanced SAM with roles and descriptions.",
        .example = "sam-build recipe.yaml --control macro.csv -o sam.xml\n"
                   "sam-build naio_10_cp15.json naio_10_cp16.json nasa_10_nf_tr.json -o sam.xml",
        .operands = "RECIPE | FILE...",
        .most_operands = MOST_TABLE_FILES,
        .formats = SAM_FORMATS,
        .steps = STEP_BIT(STEP_BUILD),
        .aliases = aliases,
        .run = run};
    return command_main(&command, argc, argv);
}
