/* Naming the sheets of a study workbook that a run does not read. */
#ifndef STUDY_UNREAD_SHEETS_H
#define STUDY_UNREAD_SHEETS_H

#include "study/run.h"

void warn_of_unread_sheets(Run *run);

#endif
