/* The model, its sets and its calibration, as parts of the stream. */
#ifndef CALIBRATE_STUDY_H
#define CALIBRATE_STUDY_H

#include "calibrate/instance.h"

/* The model named, or with NULL the one in the stream. */
const Model *study_model(Arena *arena, const Sam *sam, const char *name);

/* These return the instance's SAM with the model and its sets, and for the second its calibration too. */
Sam *study_with_sets(Arena *arena, Instance *instance);
Sam *study_with_calibration(Arena *arena, const Instance *instance);

/* Calibrates again from the stream's model and inputs, and checks that this gives the base values stored. */
const Instance *study_instance(Arena *arena, const Sam *sam);

void sets_as_text(Buffer *out, Instance *instance);
void sets_as_json(Buffer *out, Instance *instance);

#endif
