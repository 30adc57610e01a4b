/* Checking a study's SAM, alone or against a model. */
#include "study/check.h"

#include "base/message.h"
#include "calibrate/calibration/calibrate.h"
#include "calibrate/language/roles.h"
#include "sam/check/check.h"
#include "sam/clean/clean.h"
#include "sam/clean/exposure.h"
#include "sam/roles/accounts.h"

typedef struct {
    Check *check;
    const Model *model;
} Trial;

static void try_calibration(void *data) {
    const Trial *trial = data;
    calibrate(trial->check->arena, trial->model, trial->check->sam, (Inputs){0});
}

/* A failure to calibrate may end with its remedy, which a finding keeps apart. */
static void check_calibration(Check *check, const Model *model, const ModelNeeds *needs) {
    Trial trial = {.check = check, .model = model};
    Failure failure;
    if (attempt_quietly(try_calibration, &trial, &failure))
        return;
    if (failure.status != STATUS_INVALID)
        fail_again(&failure);
    check_add(check, "calibration", SEVERITY_ERROR, (Texts){0}, without_advice(check->arena, failure.message),
              cleaning_remedy(check->arena, check->sam, needs));
}

const Check *study_check(Study *study, const Model *model, double tolerance) {
    Arena *arena = study->arena;
    if (!model) {
        Check *check = sam_check(arena, study->sam, NULL, tolerance);
        check_gdp_by_guesses(check);
        return check;
    }
    ModelNeeds needs = model_needs(arena, model);
    accounts_need_roles(study->sam);
    Check *check = sam_check(arena, study->sam, &needs, tolerance);
    if (!check->errors)
        check_calibration(check, model, &needs);
    Exposure exposure = find_exposure(arena, study->sam);
    if (exposure.accounts.count)
        check_add(check, "wholly-exported", SEVERITY_WARNING, exposure.accounts, exposure.cause, exposure.remedy);
    return check;
}
