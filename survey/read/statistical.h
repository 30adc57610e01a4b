/* A survey from a file of Stata, SPSS or SAS. */
#ifndef SURVEY_READ_STATISTICAL_H
#define SURVEY_READ_STATISTICAL_H

#include "survey/read/columns.h"
#include "survey/read/dictionary.h"

void survey_read_statistical(SurveyTable *survey, File file, DataDictionary *dictionary);

#endif
