/* The step that divides accounts. */
#include "study/split.h"
#include "study/steps.h"

static void work(Study *study, const Settings *settings) {
    if (!setting_given(settings, "shares"))
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "give " SETTING_WITH(
                 "shares", "TABLE") ", with the columns account,part,partner,side,weight; or " SETTING_WITH("survey",
                                                                                                            "FILE"));
    study_split(study, *setting_file(settings, "shares"));
}

const Step split_step = {.name = "split",
                         .command = "sam-split",
                         .heading = "Splitting",
                         .says_notes = true,
                         .prepares = true,
                         .work = work,
                         .is_wanted = step_has_settings};
