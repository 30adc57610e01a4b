/* A survey from any file: Stata, SPSS, SAS, text or a workbook. */
#ifndef SURVEY_READ_READ_H
#define SURVEY_READ_READ_H

#include "base/file.h"
#include "survey/read/columns.h"

/* Fills the columns that were asked for. The catalog holds a SAS file's labels; it and the encoding may be NULL. */
void survey_read(SurveyTable *survey, File file, const File *catalog, const char *encoding);

#endif
