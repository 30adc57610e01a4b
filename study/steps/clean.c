/* The step that rewrites flows so that a model can take them. */
#include "sam/clean/clean.h"
#include "calibrate/language/roles.h"
#include "study/clean.h"
#include "study/run.h"

static void clean_for(Study *study, const Settings *settings, const Model *model) {
    Cleaning cleaning = {.model = model, .keep_dividends = setting_given(settings, "keep-dividends")};
    for (int i = 0; i < cleaning_step_count; i++)
        if (cleaning_steps[i].is_option && setting_given(settings, cleaning_steps[i].name))
            PUSH(study->arena, cleaning.steps, cleaning_steps[i].name);
    study_clean(study, &cleaning);
}

static void work(Study *study, const Settings *settings) {
    clean_for(study, settings, setting_model(settings, "for"));
}

static void adapt(Run *run, Settings *settings) {
    settings_remove(settings, "model");
    if (!setting_given(settings, "for"))
        settings_give_named(settings, "for", run_model(run)->name);
    Texts asked = model_needs(run->study.arena, run_model(run)).cleaning;
    if (text_position(asked.items, asked.count, KEEP_RE_EXPORTS) < 0)
        settings_give_named(settings, "pro-rata-exports", NULL);
}

static void in_run(Run *run, const Settings *settings) {
    if (text_equal(setting_text(settings, "for"), run_model(run)->name))
        clean_for(&run->study, settings, run_model(run));
    else
        work(&run->study, settings);
}

const Step clean_step = {.name = "clean",
                         .command = "sam-clean",
                         .heading = "Cleaning",
                         .prepares = true,
                         .work = work,
                         .adapt = adapt,
                         .in_run = in_run};
