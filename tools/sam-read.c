/* sam-read: finds the SAM in a file, and attaches roles. */
#include "sam/roles/guess.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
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
    static const Option options[] = {{"guess-accounts", NULL, "print an accounts file to review, instead of the SAM"},
                                     {0}};
    static const Command command = {.name = "sam-read",
                                    .summary = "find the SAM in a file and attach roles",
                                    .description =
                                        "Reads CSV, TSV, xlsx, xlsm, xls, ods, GAMS or a stream, told apart by "
                                        "content, and finds the matrix by the "
                                        "labels that run both down and across. Says what it took on standard error.",
                                    .example = "sam-read sam.xlsx --guess-accounts -o accounts.yaml\nsam-read sam.xlsx "
                                               "--accounts accounts.yaml -o sam.xml",
                                    .formats = SAM_FORMATS,
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
