/* The quick way through a text file as a program writes it, with no Grid. */
#ifndef SURVEY_READ_PLAIN_TEXT_H
#define SURVEY_READ_PLAIN_TEXT_H

#include "base/file.h"
#include "survey/read/columns.h"

/* Reads UTF-8 with the headings in its first line, as many fields in every line, and numbers such as -1234.5. Returns
 * false at anything else, which is left to the reader of sheets. */
bool survey_read_plain_text(SurveyTable *survey, File file);

#endif
