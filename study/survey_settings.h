/* The settings that speak of a household survey. */
#ifndef STUDY_SURVEY_SETTINGS_H
#define STUDY_SURVEY_SETTINGS_H

#include "study/settings.h"
#include "survey/settings.h"

/* It lasts as long as the settings' arena. Fails if any is given without the survey itself. */
SurveySettings *survey_settings(const Settings *settings);

#endif
