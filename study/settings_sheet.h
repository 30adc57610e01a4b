/* The settings that a study workbook gives. */
#ifndef STUDY_SETTINGS_SHEET_H
#define STUDY_SETTINGS_SHEET_H

#include "study/settings.h"

/* Adds the lines of the sheet `settings`, and the workbook itself as the file of each other sheet. Returns false if the
 * file is no study workbook. */
bool settings_from_sheets(Settings *settings, File book);

#endif
