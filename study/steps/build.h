/* The step that makes a SAM from supply and use tables. */
#ifndef STUDY_STEPS_BUILD_H
#define STUDY_STEPS_BUILD_H

#include "study/run.h"

enum { MOST_TABLE_FILES = 4 };

/* Whether these are tables or a recipe to build from, and not one file that holds a SAM. */
bool files_are_tables(Arena *arena, SettingFiles files);
void build_with_settings(Study *study, SettingFiles files, const Settings *settings);

#endif
