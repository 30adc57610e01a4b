/* sam-split's work. */
#ifndef STUDY_SPLIT_H
#define STUDY_SPLIT_H

#include "study/study.h"
#include "survey/settings.h"

/* Divides accounts by a table of shares, and balances the parts so that merging them gives back every cell. */
void study_split(Study *study, File file);
/* The same for a household, with the weights that a survey gives its groups. */
void study_split_by_survey(Study *study, const SurveySettings *settings);

#endif
