/* Calibrates, and in a run on a stream goes on from its model and parameters. */
#include "study/steps/calibrate.h"

#include "study/run.h"
#include "study/stream.h"

ModelChoice model_choice(Arena *arena, const Settings *settings, const Model *model) {
    ModelChoice choice = {.model = model ? model : setting_model(settings, "model"),
                          .keeps_inputs = !setting_given(settings, "defaults"),
                          .published = {.sources = setting_texts(settings, "elasticities"),
                                        .sectors = setting_file(settings, "sectors")}};
    SettingFiles files = setting_files(settings, "parameters");
    for (int i = 0; i < files.count; i++)
        PUSH(arena, choice.parameters, files.items[i]);
    return choice;
}

static void work(Study *study, const Settings *settings) {
    ModelChoice choice = model_choice(study->arena, settings, NULL);
    study_calibrate(study, &choice);
    note(CODE("calibrated") "%s gives back all %d cells and satisfies all %d equations%s",
         study->calibrated->model->name, study->sam->cells.count, study->calibrated->equations.count,
         study->calibrated->inputs.count ? "" : ", with its default elasticities");
}

static void adapt(Run *run, Settings *settings) {
    if (!run_is_prepared(run) && !setting_given(settings, "model"))
        settings_give_named(settings, "model", run_model(run)->name);
}

static void in_run(Run *run, const Settings *settings) {
    Study *study = &run->study;
    study->stored = run->states[STEP_READ].study.stored;
    if (settings->given.count) {
        ModelChoice choice = model_choice(study->arena, settings, run_model(run));
        study_calibrate(study, &choice);
    }
    const Instance *calibrated = study_calibrated(study);
    study->stored = NULL; /* any results in it are another run's */
    const char *proof = text_format(study->arena, "%s gives back all %d cells, with %s", calibrated->model->name,
                                    study->sam->cells.count,
                                    calibrated->inputs.count ? "the parameters given" : "its default elasticities");
    note(CODE("calibrated") "%s", proof);
    run_say(run, CODE("calibrated") "%s: %s",
            run_is_prepared(run) ? "the stream's own model" : "cleaned and calibrated", proof);
}

const Step calibrate_step = {.name = "calibrate",
                             .command = "sam-calibrate",
                             .heading = "Calibration",
                             .work = work,
                             .adapt = adapt,
                             .in_run = in_run};
