#include "calibrate/calibrate.h"
#include "report/findings.h"
#include "sam/accounts.h"
#include "tools/sam_io.h"

typedef struct {
    Check *check;
    const Model *model;
} Trial;

static void try_calibration(void *data) {
    const Trial *trial = data;
    Listener listener = listen_with((Listener){0});
    calibrate(trial->check->arena, trial->model, trial->check->sam, (Inputs){0});
    listen_with(listener);
}

static Check *check_for_model(const Invocation *call, Sam *sam, double tolerance) {
    Trial trial = {.model = model_load(call->arena, option_text(call, "model"))};
    ModelNeeds needs = model_needs(call->arena, trial.model);
    accounts_need_roles(sam);
    trial.check = sam_check(call->arena, sam, &needs, tolerance);
    Failure failure;
    if (!trial.check->errors && !attempt(try_calibration, &trial, &failure)) {
        if (failure.status != STATUS_INVALID)
            fail_again(&failure);
        check_add(trial.check, "calibration", SEVERITY_ERROR, (Texts){0}, text_copy(call->arena, failure.message),
                  text_format(call->arena, "sam-clean --for %s", text_for_shell(call->arena, needs.model)));
    }
    return trial.check;
}

static Status run(Invocation *call) {
    double tolerance = option_number(call, "tolerance", 0);
    Sam *sam = command_read_sam(call, 0, NULL);
    const Check *check = option_given(call, "model") ? check_for_model(call, sam, tolerance)
                                                     : sam_check(call->arena, sam, NULL, tolerance);
    Buffer out = buffer_new(call->arena);
    bool passes = option_given(call, "pass");
    if (passes && (text_equal(call->format, "json") || text_equal(call->format, "html")))
        fail(STATUS_BAD_INPUT, "--pass writes the SAM, so it cannot also write %s; run sam-check twice", call->format);
    (text_equal(call->format, "json")   ? findings_json
     : text_equal(call->format, "html") ? findings_html
                                        : findings_text)(&out, check);
    if (!passes) {
        command_write(call, &out);
        return check->errors ? STATUS_INVALID : STATUS_OK;
    }
    if (check->errors)
        fail(STATUS_INVALID, "%.*s", (int)out.length - 1, out.text);
    note("%.*s", (int)out.length - 1, out.text);
    command_write_sam(call, sam);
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
