/* The step that corrects single cells, in the order given. */
#include "study/clean.h"
#include "study/steps.h"

static void work(Study *study, const Settings *settings) {
    Cleaning cleaning = {0};
    for (int i = 0; i < settings->given.count; i++) {
        Given given = settings->given.items[i];
        if (given.setting.steps & STEP_BIT(STEP_CORRECT))
            PUSH(study->arena, cleaning.corrections, (Correction){.how = given.setting.name, .what = given.value});
    }
    if (cleaning.corrections.count)
        study_clean(study, &cleaning);
}

const Step correct_step = {.name = "correct",
                           .command = "sam-clean",
                           .heading = "Read",
                           .says_notes = true,
                           .prepares = true,
                           .work = work,
                           .is_wanted = step_has_settings};
