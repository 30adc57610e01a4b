/* A survey from a workbook, or from any text that table/ can read. */
#ifndef SURVEY_READ_SHEET_H
#define SURVEY_READ_SHEET_H

#include "base/file.h"
#include "survey/read/columns.h"

void survey_read_sheet(SurveyTable *survey, File file);

/* Whether a cell marks its line as the sum of those above. */
bool text_names_total(const char *text);

#endif
