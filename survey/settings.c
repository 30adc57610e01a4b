/* Refuses settings with which no survey can be read. */
#include "survey/settings.h"

void survey_settings_check(const SurveySettings *settings) {
    if (!settings->file)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "there is no survey" ADVICE "; give " SETTING_WITH("survey", "FILE"));
    if (!settings->welfare)
        fail(STATUS_BAD_INPUT, CODE("setting-missing") "a survey needs a measure of welfare" ADVICE
                                                       "; name its column of consumption or income with " SETTING_WITH(
                                                           "welfare", "COLUMN"));
    if (settings->per_household && !settings->size)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing")
                 SETTING("per-household") " divides welfare among a household's members" ADVICE
                                          "; name the column that counts them with " SETTING_WITH("size", "COLUMN"));
}
