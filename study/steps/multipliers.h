/* The step that works out multipliers. A run that has it ends with it, and needs no model. */
#ifndef STUDY_STEPS_MULTIPLIERS_H
#define STUDY_STEPS_MULTIPLIERS_H

#include "sam/find/settings.h"
#include "study/run.h"

/* study_read(), but a symmetric input-output table will do too. */
Study study_read_for_multipliers(Arena *arena, File file, const ReadSettings *reading, const Settings *settings);
/* Whether it asks for one table, and for nothing that only a report can explain. */
bool asks_for_a_plain_table(const Study *study, const Settings *settings);

#endif
