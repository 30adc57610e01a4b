/* A run's settings as the lines of a study workbook's sheet. */
#ifndef STUDY_TEMPLATE_SETTINGS_H
#define STUDY_TEMPLATE_SETTINGS_H

#include "study/run.h"

typedef struct {
    Setting setting;
    const char *value; /* NULL if it was not given */
} SettingLine;

typedef VECTOR(SettingLine) SettingLines;

/* A line for each value given, and an empty one for each other setting, in the order of the steps. What other sheets
 * hold is left out. */
SettingLines setting_lines(Run *run, const char *book);

/* How a workbook at `book` names a file: from its own folder if the file is under that, else by its whole path. */
const char *path_from_workbook(Arena *arena, const char *book, const char *path);

#endif
