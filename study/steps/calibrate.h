/* The step that lays a model and its parameters over the SAM. */
#ifndef STUDY_STEPS_CALIBRATE_H
#define STUDY_STEPS_CALIBRATE_H

#include "study/calibrate.h"
#include "study/settings.h"

/* With a NULL model, that which the settings name, if they do. */
ModelChoice model_choice(Arena *arena, const Settings *settings, const Model *model);

#endif
