/* sam-poverty's work. */
#ifndef STUDY_POVERTY_H
#define STUDY_POVERTY_H

#include "study/study.h"
#include "survey/poverty.h"

/* Measures a survey as it stands, and under the results of one study or of the shards of one run, if they have any.
 * With a count of 0 there is no study. Nothing of the survey enters a study, and so nothing enters its stream. */
const Poverty *study_poverty(Arena *arena, Study *shards, int count, const SurveySettings *settings);

#endif
