/* The step that gives each good one account for its output, imports and exports. */
#ifndef SAM_CLEAN_JOIN_H
#define SAM_CLEAN_JOIN_H

#include "sam/clean/steps.h"

void join_goods(Cleaner *cleaner);
/* Warns if most imports are of goods that are not made at home, so that buyers have nothing to turn to. */
void warn_of_lone_imports(Cleaner *cleaner);

#endif
