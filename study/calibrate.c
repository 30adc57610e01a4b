/* Laying a model and its parameters over a study's SAM. */
#include "study/calibrate.h"

#include <math.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/inputs.h"
#include "calibrate/published/defaults.h"
#include "sam/file/study_sheets.h"
#include "sam/roles/accounts.h"
#include "study/doubts.h"
#include "study/stream.h"
#include "study/stream_model.h"

static const double WORKBOOK_DIGITS = 1e-14; /* a workbook rounds a number to 15 or 16 digits */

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
        note(CODE("kept-parameters") "starting from the stream's %d parameter value%s" ADVICE
                                     "; " REMEDY("defaults") " would start from the model's",
             kept.count, plural(kept.count));
    return kept;
}

static void add_inputs(Arena *arena, Inputs *all, Inputs more) {
    for (int i = 0; i < more.count; i++)
        PUSH(arena, *all, more.items[i]);
}

static bool is_for_same_account(const Assignment *published, const Assignment *line) {
    const char *account = line->depth ? line->selectors[0] : "*";
    for (int k = 1; k < line->depth; k++)
        if (!text_equal(line->selectors[k], "*"))
            return false;
    return text_equal(published->key, line->key) &&
           text_equal(published->depth ? published->selectors[0] : "*", account);
}

/* A workbook's line that only repeats a published value stands for whatever the sources now give that account. */
static Assignment as_published(Inputs published, Assignment line) {
    const Assignment *last = NULL;
    bool repeats = false;
    for (const Assignment *value = published.items; value < published.items + published.count; value++)
        if (is_for_same_account(value, &line)) {
            last = value;
            repeats = repeats || fabs(value->value - line.value) <= WORKBOOK_DIGITS * fabs(line.value);
        }
    return repeats ? *last : line;
}

/* A study workbook lists the model's defaults for the user to change. Those left unchanged would undo every published
 * value, so they go first. */
Inputs given_inputs(Arena *arena, const ModelChoice *choice, const Model *model, const Sam *sam) {
    Inputs published = published_inputs(arena, choice->published, model, sam), all = {0}, own = {0};
    for (int f = 0; f < choice->parameters.count; f++) {
        File file = choice->parameters.items[f];
        Inputs inputs = inputs_read(arena, file, model, sam);
        bool is_workbook = published.count && study_sheets(arena, file).is_study;
        for (int i = 0; i < inputs.count; i++)
            if (is_workbook && restates_default(model, &inputs.items[i]))
                PUSH(arena, all, inputs.items[i]);
            else
                PUSH(arena, own, is_workbook ? as_published(published, inputs.items[i]) : inputs.items[i]);
    }
    add_inputs(arena, &all, published);
    add_inputs(arena, &all, own);
    return all;
}

static Inputs chosen_inputs(const Study *study, const ModelChoice *choice, const Model *model) {
    Inputs all = choice->keeps_inputs ? kept_inputs(study, model) : (Inputs){0};
    add_inputs(study->arena, &all, given_inputs(study->arena, choice, model, study->sam));
    return all;
}

void study_derive_sets(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    accounts_need_roles(study->sam);
    refuse_doubts_in_calibration(study->arena, model, study->sam);
    Instance *sets = instance_new(study->arena, model, study->sam, chosen_inputs(study, choice, model));
    study_take_sam(study, sam_inherit_cleaning(sam_copy(study->arena, sets->data), study->sam));
    study->sets = sets;
}

void study_calibrate(Study *study, const ModelChoice *choice) {
    const Model *model = choice->model ? choice->model : study_model(study);
    accounts_need_roles(study->sam);
    refuse_doubts_in_calibration(study->arena, model, study->sam);
    const Instance *calibrated = calibrate(study->arena, model, study->sam, chosen_inputs(study, choice, model));
    study->stored = NULL; /* it is replaced, not lost */
    study->calibrated = NULL;
    study_take_sam(study, sam_inherit_cleaning(sam_copy(study->arena, calibrated->data), study->sam));
    study->calibrated = calibrated;
}
