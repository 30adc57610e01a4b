/* sam-check: says what is wrong with a SAM. */
#include "report/findings.h"
#include "report/findings_page.h"
#include "study/check.h"
#include "tools/model_io.h"

static Status run(Invocation *call) {
    double tolerance = option_number(call, "tolerance", 0);
    Study study = command_read_study(call, 0, NULL);
    const Check *check = study_check(&study, option_model(call, "model"), tolerance);
    Buffer out = buffer_new(call->arena);
    bool passes = option_given(call, "pass");
    if (passes && (text_equal(call->format, "json") || text_equal(call->format, "html")))
        fail(STATUS_BAD_INPUT, "--pass writes the SAM, so it cannot also write %s; run sam-check twice", call->format);
    if (text_equal(call->format, "json"))
        findings_json(&out, check);
    else if (text_equal(call->format, "html"))
        findings_html(&out, check);
    else
        findings_text(&out, check);
    if (!passes) {
        command_write(call, &out);
        return check->errors ? STATUS_INVALID : STATUS_OK;
    }
    if (check->errors)
        fail(STATUS_INVALID, "%.*s", (int)out.length - 1, out.text);
    note("%.*s", (int)out.length - 1, out.text);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"model", "MODEL", "also check that this model can be calibrated to the SAM"},
        {"tolerance", "X", "the largest gap allowed, as a share of an account's flows", NULL, "1e-6"},
        {"pass", NULL, "write the SAM on if it is valid, and the findings to standard error"},
        {0}};
    static const Command command = {.name = "sam-check",
                                    .summary = "say what is wrong with a SAM, and how to fix it",
                                    .description = "Checks the balance, looks for the cells that would explain any "
                                                   "gaps, and with roles checks that the payments make "
                                                   "sense. Exits with 1 if any finding is an error.",
                                    .example = "sam-check sam.xlsx --accounts accounts.yaml -o check.html",
                                    .formats = "text, json, html",
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
