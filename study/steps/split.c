/* The step that divides accounts. */
#include "study/split.h"
#include "study/run.h"
#include "study/survey_settings.h"

/* A table comes first, so that a survey's columns can stand for the parts that it makes. */
static void work(Study *study, const Settings *settings) {
    const SurveySettings *survey = survey_settings(settings);
    if (!setting_given(settings, "shares") && !survey->file)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "give " SETTING_WITH(
                 "shares", "TABLE") ", with the columns account,part,partner,side,weight; or " SETTING_WITH("survey",
                                                                                                            "FILE"));
    if (setting_given(settings, "shares"))
        study_split(study, *setting_file(settings, "shares"));
    if (survey->file)
        study_split_by_survey(study, survey);
}

/* In a run the survey is the report's, and splits only a household that is named. */
static void adapt(Run *run, Settings *settings) {
    for (int i = 0; setting_given(settings, "household") && i < run->settings.given.count; i++)
        if (run->settings.given.items[i].setting.borrowers & STEP_BIT(STEP_SPLIT))
            PUSH(settings->arena, settings->given, run->settings.given.items[i]);
}

const Step split_step = {.name = "split",
                         .command = "sam-split",
                         .heading = "Splitting",
                         .says_notes = true,
                         .prepares = true,
                         .work = work,
                         .is_wanted = step_has_settings,
                         .adapt = adapt};
