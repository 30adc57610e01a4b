/* sam-build: makes a SAM from supply and use tables. */
#include "sam/assemble/layouts.h"
#include "study/steps/build.h"
#include "tools/sam_io.h"

static Status print_layout(const Invocation *call, const char *name) {
    File layout = layout_file(call->arena, name);
    Buffer text = buffer_new(call->arena);
    buffer_append(&text, layout.bytes, layout.length);
    command_write(call, &text);
    return STATUS_OK;
}

static Status run(Invocation *call) {
    if (setting_given(&call->settings, "print-layout"))
        return print_layout(call, setting_text(&call->settings, "print-layout"));
    Study study = {.arena = call->arena};
    build_with_settings(&study, command_read_files(call), &call->settings);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Alias aliases[] = {{"control-accounts", "accounts"}, {"control-role", "role"}, {0}};
    static const Setting own[] = {
        {.name = "print-layout",
         .type = SETTING_TEXT,
         .form = "NAME",
         .help = "print a standard layout as a recipe to edit: bea, bea-make, eurostat, oecd, oecd-domestic or wiod"},
        {0}};
    static const Command command = {
        .name = "sam-build",
        .summary = "make a SAM from supply and use tables",
        .description =
            "Reads the tables of the OECD, WIOD, BEA or Eurostat as they are downloaded, or any others by a recipe. "
            "Checks each product's supply against its use, each industry's output against its costs, and the sums "
            "against the totals that the tables print. Writes a balanced SAM with roles and descriptions.",
        .example = "sam-build recipe.yaml --control macro.csv -o sam.xml\n"
                   "sam-build AUS_NIOT_nov16.xlsx --where year=2014 -o sam.xml\n"
                   "sam-build naio_10_cp15.json naio_10_cp16.json nasa_10_nf_tr.json -o sam.xml",
        .operands = "[RECIPE] [FILE...]",
        .most_operands = MOST_TABLE_FILES,
        .formats = SAM_FORMATS,
        .steps = STEP_BIT(STEP_BUILD),
        .aliases = aliases,
        .own = own,
        .run = run};
    return command_main(&command, argc, argv);
}
