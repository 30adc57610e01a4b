/* sam-check: says what is wrong with a SAM. */
#include "base/message.h"
#include "report/findings.h"
#include "report/findings_page.h"
#include "study/check.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    const Check *check =
        study_check(&study, setting_model(&call->settings, "model"), setting_number(&call->settings, "tolerance"));
    Buffer out = buffer_new(call->arena);
    bool passes = setting_given(&call->settings, "pass");
    if (passes && (text_equal(call->format, "json") || text_equal(call->format, "html")))
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") "--pass writes the SAM, so it cannot also write %s" ADVICE
                                       "; run sam-check twice",
             call->format);
    Wording own_wording = word_with((Wording){0}); /* a fix is a whole command, to be run as it stands */
    if (text_equal(call->format, "json"))
        findings_json(&out, check);
    else if (text_equal(call->format, "html"))
        findings_html(&out, check);
    else
        findings_text(&out, check);
    word_with(own_wording);
    if (!passes) {
        command_write(call, &out);
        return check->errors ? STATUS_INVALID : STATUS_OK;
    }
    if (check->errors)
        fail(STATUS_INVALID, CODE("invalid-sam") "%.*s", (int)out.length - 1, out.text);
    note(CODE("findings") "%.*s", (int)out.length - 1, out.text);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Alias aliases[] = {{"tolerance", "tolerance"}, {0}};
    static const Setting own[] = {
        {"model", 0, SETTING_MODEL, "MODEL", "also check that this model can be calibrated to the SAM"},
        {"pass", .help = "for use in a pipe: pass the SAM on if it is valid, and write the findings to standard error"},
        {0}};
    static const Command command = {.name = "sam-check",
                                    .summary = "say what is wrong with a SAM, and how to fix it",
                                    .description =
                                        "Checks that each account's receipts equal its payments, and looks for wrong "
                                        "cells that would explain any gaps. If the accounts have roles, it also checks "
                                        "that the payments make sense. Exits with 1 if any finding is an error.",
                                    .example = "sam-check sam.xlsx --accounts accounts.yaml -o check.html",
                                    .formats = "text, json, html",
                                    .steps = READING_STEPS,
                                    .aliases = aliases,
                                    .own = own,
                                    .run = run};
    return command_main(&command, argc, argv);
}
