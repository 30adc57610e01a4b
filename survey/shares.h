/* The weights by which a survey splits a household account. */
#ifndef SURVEY_SHARES_H
#define SURVEY_SHARES_H

#include "sam/split/shares.h"
#include "survey/settings.h"

/* The survey's groups are the parts. The SAM must have its roles. */
ShareTable shares_from_survey(Arena *arena, const Sam *sam, const SurveySettings *settings);

#endif
