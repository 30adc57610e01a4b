/* sam-read: finds the SAM in a file, and attaches roles. */
#include "sam/find/contents.h"
#include "sam/roles/guess.h"
#include "tools/sam_io.h"

static void describe_file(const Invocation *call) {
    const ReadSettings settings = command_read_settings(call);
    File file = command_read_file(call, 0);
    Buffer out = buffer_new(call->arena);
    if (option_given(call, "list"))
        file_parts_write(&out, file_parts(call->arena, file, &settings));
    if (option_given(call, "explain")) {
        Explanation explanation = sam_explain(call->arena, file, &settings);
        explanation_write(&out, &explanation);
    }
    command_write(call, &out);
}

static Status run(Invocation *call) {
    if (option_given(call, "list") || option_given(call, "explain")) {
        describe_file(call);
        return STATUS_OK;
    }
    Study study = command_read_study(call, 0, NULL);
    if (option_given(call, "guess-accounts")) {
        Buffer out = buffer_new(call->arena);
        write_guessed_accounts(&out, study.sam);
        command_write(call, &out);
    } else {
        command_write_study(call, &study);
    }
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"guess-accounts", NULL, "print an accounts file to review, instead of the SAM"},
        {"explain", NULL, "print what became of each number, by range, instead of the SAM"},
        {"list", NULL, "print the file's sheets or symbols, instead of the SAM"},
        {0}};
    static const Command command = {.name = "sam-read",
                                    .summary = "find the SAM in a file and attach roles",
                                    .description =
                                        "Reads CSV, TSV, xlsx, xlsm, xls, ods, GAMS, GDX, HAR or a stream, told apart "
                                        "by content. Weighs every matrix in the file, takes the one most like a SAM, "
                                        "and says on standard error what it took and what is in doubt.",
                                    .example = "sam-read sam.xlsx --guess-accounts -o accounts.yaml\nsam-read sam.xlsx "
                                               "--accounts accounts.yaml -o sam.xml",
                                    .formats = SAM_FORMATS,
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
