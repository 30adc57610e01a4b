/* The step that makes a SAM from supply and use tables. */
#ifndef STUDY_STEPS_BUILD_H
#define STUDY_STEPS_BUILD_H

#include "study/run.h"

enum { MOST_TABLE_FILES = 16 };

/* Whether these are tables or a recipe to build from, and not one file that holds a SAM. */
bool files_need_building(Arena *arena, SettingFiles files, const Settings *settings);
/* For a file that gives no SAM, or a doubtful one: a marked text if it looks like supply and use, else NULL. */
const char *advice_on_tables(Arena *arena, File file, const Settings *settings);

void build_with_settings(Study *study, SettingFiles files, const Settings *settings);

#endif
