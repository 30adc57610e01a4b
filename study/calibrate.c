/* Laying a model and its parameters over a study's SAM. */
#include "study/calibrate.h"

#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/inputs.h"
#include "sam/roles/accounts.h"
#include "study/doubts.h"
#include "study/stream.h"
#include "study/stream_model.h"

/* Those of the study's calibration that this model has too. */
static Inputs kept_inputs(const Study *study, const Model *model) {
    const Element *stored = study->stored ? element_child(study->stored, "calibration") : NULL;
    Inputs earlier = {0}, kept = {0};
    if (study->calibrated)
        earlier = study->calibrated->inputs;
    else if (stored)
        earlier = calibration_inputs(study->arena, stored);
    for (int i = 0; i < earlier.count; i++)
        if (model_key(model, earlier.items[i].key))
            PUSH(study->arena, kept, earlier.items[i]);
    if (kept.count)
        note("starting from the stream's %d parameter value%s; --defaults would start from the model's", kept.count,
             plural(kept.count));
    return kept;
}

static Inputs chosen_inputs(const Study *study, const ModelChoice *choice, const Model *model) {
    Inputs all = choice->keeps_inputs ? kept_inputs(study, model) : (Inputs){0};
    for (int f = 0; f < choice->parameters.count; f++) {
        Inputs inputs = inputs_read(study->arena, choice->parameters.items[f], model, study->sam);
        for (int i = 0; i < inputs.count; i++)
            PUSH(study->arena, all, inputs.items[i]);
    }
    return all;
}

void study_derive_sets(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    accounts_need_roles(study->sam);
    refuse_doubts_in_calibration(study->arena, model, study->sam);
    Instance *sets = instance_new(study->arena, model, study->sam, chosen_inputs(study, choice, model));
    study_take_sam(study, sam_copy(study->arena, sets->data));
    study->sets = sets;
}

void study_calibrate(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    accounts_need_roles(study->sam);
    refuse_doubts_in_calibration(study->arena, model, study->sam);
    const Instance *calibrated = calibrate(study->arena, model, study->sam, chosen_inputs(study, choice, model));
    study->stored = NULL; /* it is replaced, not lost */
    study->calibrated = NULL;
    study_take_sam(study, sam_copy(study->arena, calibrated->data));
    study->calibrated = calibrated;
}
