/* sam-build: makes a SAM from supply and use tables. */
#include "base/system/system.h"
#include "study/build.h"
#include "study/stream.h"
#include "tools/sam_io.h"

enum { EUROSTAT_FILES = 3 };

static File open_table(Arena *arena, const char *path, const void *output) {
    if (output && system_same_file(output, path))
        fail(STATUS_BAD_INPUT, "%s is both an input and the output; write to another name, so that nothing is lost",
             path);
    return file_read(arena, path);
}

static Sam *read_control(const Invocation *call) {
    bool gives_roles = option_given(call, "accounts") || option_given(call, "role");
    if (!option_given(call, "control") && gives_roles)
        fail(STATUS_BAD_INPUT, "--accounts and --role are for the accounts of --control; add that, or leave them out");
    if (!option_given(call, "control"))
        return NULL;
    Study control = study_read(call->arena, *option_file(call, "control"), &(ReadSettings){0});
    if (gives_roles)
        study_give_roles(&control, option_file(call, "accounts"), option_texts(call, "role"));
    return control.sam;
}

static Status run(Invocation *call) {
    BuildSettings settings = {
        .source = {.open = open_table,
                   .data = option_text(call, "output"),
                   .settings = {.decimal = option_text(call, "decimal"), .encoding = option_text(call, "encoding")}},
        .where = option_texts(call, "where"),
        .control = read_control(call),
        .method = (Method)text_position(method_names, METHODS, option_text(call, "method")),
        .keep_gaps = option_given(call, "keep-gaps")};
    for (int i = 0; i == 0 || i < call->operands.count; i++)
        PUSH(call->arena, settings.files, command_read_file(call, i));
    Study study = {.arena = call->arena};
    study_build(&study, &settings);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {.name = "control", .value = "MACRO", .help = "take the flows among factors and institutions from this SAM"},
        {.name = "accounts", .value = "FILE", .help = "take the control's roles from this accounts file"},
        {.name = "role", .value = "ACCOUNT=ROLE", .help = "settle a role in the control", .traits = OPTION_REPEATS},
        {.name = "method",
         .value = "METHOD",
         .help = "how to reconcile",
         .choices = "entropy, entropy-lp, least-squares",
         .fallback = "entropy"},
        {.name = "keep-gaps", .help = "write the figures as they are, unbalanced, even if they disagree"},
        {.name = "where",
         .value = "DIMENSION=CODE",
         .help = "pick from Eurostat's files, as in geo=NL or time=2019",
         .traits = OPTION_REPEATS},
        {.name = "decimal",
         .value = "MARK",
         .help = "the tables' decimal mark, if they leave it in doubt",
         .choices = "point, comma"},
        {.name = "encoding", .value = "NAME", .help = "the code page of tables in text files, such as WINDOWS-1251"},
        {0}};
    static const Command command = {
        .name = "sam-build",
        .summary = "make a SAM from supply and use tables",
        .description = "Reads the tables whose ranges a recipe names, or Eurostat's supply, use and sector accounts as "
                       "JSON-stat. Checks each product's supply against its use and each industry's output against its "
                       "costs, and writes a balanced SAM with roles and descriptions.",
        .example = "sam-build recipe.yaml --control macro.csv -o sam.xml\n"
                   "sam-build naio_10_cp15.json naio_10_cp16.json nasa_10_nf_tr.json -o sam.xml",
        .operands = "RECIPE | FILE...",
        .most_operands = EUROSTAT_FILES,
        .formats = SAM_FORMATS,
        .options = options,
        .reads_no_sam = true,
        .run = run};
    return command_main(&command, argc, argv);
}
