/* Laying a model and its parameters over a study's SAM. */
#include "study/calibrate.h"

#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/inputs.h"
#include "sam/roles/accounts.h"
#include "study/stream.h"

static Inputs chosen_inputs(const Study *study, const ModelChoice *choice, const Model *model) {
    Inputs all = {0};
    for (int f = 0; f < choice->parameters.count; f++) {
        Inputs inputs = inputs_read(study->arena, choice->parameters.items[f], model);
        for (int i = 0; i < inputs.count; i++)
            PUSH(study->arena, all, inputs.items[i]);
    }
    return all;
}

void study_derive_sets(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    Inputs inputs = chosen_inputs(study, choice, model);
    accounts_need_roles(study->sam);
    Instance *sets = instance_new(study->arena, model, study->sam, inputs);
    study_take_sam(study, sam_copy(study->arena, sets->data));
    study->sets = sets;
}

void study_calibrate(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    Inputs inputs = chosen_inputs(study, choice, model);
    accounts_need_roles(study->sam);
    const Instance *calibrated = calibrate(study->arena, model, study->sam, inputs);
    study_take_sam(study, sam_copy(study->arena, calibrated->data));
    study->calibrated = calibrated;
}
