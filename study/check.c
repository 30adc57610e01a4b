/* Checking a study's SAM, alone or against a model. */
#include "study/check.h"

#include "calibrate/calibration/calibrate.h"
#include "calibrate/language/roles.h"
#include "sam/check/check.h"
#include "sam/roles/accounts.h"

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

const Check *study_check(Study *study, const Model *model, double tolerance) {
    Arena *arena = study->arena;
    if (!model)
        return sam_check(arena, study->sam, NULL, tolerance);
    ModelNeeds needs = model_needs(arena, model);
    accounts_need_roles(study->sam);
    Trial trial = {.check = sam_check(arena, study->sam, &needs, tolerance), .model = model};
    Failure failure;
    if (!trial.check->errors && !attempt(try_calibration, &trial, &failure)) {
        if (failure.status != STATUS_INVALID)
            fail_again(&failure);
        check_add(trial.check, "calibration", SEVERITY_ERROR, (Texts){0}, text_copy(arena, failure.message),
                  text_format(arena, "sam-clean --for %s", text_for_shell(arena, needs.model)));
    }
    return trial.check;
}
