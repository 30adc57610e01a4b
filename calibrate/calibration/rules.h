/* A model's `require`, `check` and `expect` statements. */
#ifndef CALIBRATE_CALIBRATION_RULES_H
#define CALIBRATE_CALIBRATION_RULES_H

#include "calibrate/evaluation/instance.h"

/* A line for each `require`, `check` or `expect` statement of the kind that does not hold at these values. */
Texts broken_rules(Arena *arena, const Instance *instance, const double *values, StatementKind kind);
/* Fails, listing the faults under the model's name and a heading, if there are any. The code is a CODE() mark. */
void refuse_faults(const Instance *instance, Texts faults, const char *code, const char *heading);
/* Fails with the first `require` statement that does not hold. */
void refuse_broken_requirements(const Instance *instance);

#endif
