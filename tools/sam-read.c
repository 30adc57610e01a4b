/* sam-read: finds the SAM in a file, and attaches roles. */
#include "sam/file/read.h"
#include "sam/find/contents.h"
#include "sam/roles/guess.h"
#include "study/steps/read.h"
#include "tools/sam_io.h"

static void describe_file(const Invocation *call) {
    const ReadSettings settings = reading_settings(&call->settings);
    File file = command_read_file(call, 0);
    Buffer out = buffer_new(call->arena);
    if (setting_given(&call->settings, "list"))
        file_parts_write(&out, file_parts(call->arena, file, &settings));
    if (setting_given(&call->settings, "explain")) {
        Explanation explanation = sam_explain(call->arena, file, &settings);
        explanation_write(&out, &explanation);
    }
    command_write(call, &out);
}

/* Such a name would promise a file that its program could not open. */
static void refuse_binary_format(const Invocation *call) {
    if (text_equal(call->format, "xlsx") || text_equal(call->format, "gdx") || text_equal(call->format, "har"))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-format") "--guess-accounts, --explain and --list write text, and not %s" ADVICE
                                    "; name a .yaml or .txt file, or for a workbook of roles use sam-run --template",
             call->format);
}

static Status run(Invocation *call) {
    if (setting_given(&call->settings, "list") || setting_given(&call->settings, "explain") ||
        setting_given(&call->settings, "guess-accounts"))
        refuse_binary_format(call);
    if (setting_given(&call->settings, "list") || setting_given(&call->settings, "explain")) {
        describe_file(call);
        return STATUS_OK;
    }
    Study study = command_read_study(call, 0, NULL);
    if (setting_given(&call->settings, "guess-accounts")) {
        Buffer out = buffer_new(call->arena);
        write_guessed_accounts(&out, study.sam);
        command_write(call, &out);
    } else {
        command_write_study(call, &study);
    }
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {
        {"guess-accounts",
         .help = "print each account's guessed role, as an accounts file to review, instead of the SAM"},
        {"explain", .help = "print which cells of the file were read and which were left out, instead of the SAM"},
        {"list", .help = "print the file's sheets or symbols, instead of the SAM"},
        {0}};
    static const Command command = {
        .name = "sam-read",
        .summary = "find the SAM in a file, and give its accounts their roles",
        .description = "Reads CSV, TSV, xlsx, xlsm, xls, ods, GAMS, GDX, HAR or a stream, whatever the file's name. A "
                       "stream is the XML that these commands write and pass to each other. Of all the matrices in the "
                       "file, it takes the one most like a SAM, and says what it took and what is in doubt.",
        .example = "sam-read sam.xlsx --guess-accounts -o accounts.yaml\nsam-read sam.xlsx "
                   "--accounts accounts.yaml -o sam.xml",
        .formats = SAM_FORMATS,
        .steps = READING_STEPS,
        .own = own,
        .run = run};
    return command_main(&command, argc, argv);
}
