/* Stopping where a model selects by a role that is in doubt. Shocks and options are guarded by sam_select(). */
#ifndef STUDY_DOUBTS_H
#define STUDY_DOUBTS_H

#include "calibrate/language/syntax.h"
#include "sam/sam.h"
#include "solve/scenario/scenario.h"

/* For every statement but the closures. */
void refuse_doubts_in_calibration(Arena *arena, const Model *model, const Sam *sam);
/* For the closures and defaults on which these scenarios rely. */
void refuse_doubts_in_closures(Arena *arena, const Model *model, const Sam *sam, Scenarios scenarios);

#endif
