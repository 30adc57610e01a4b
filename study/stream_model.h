/* The model, its sets and its calibration, as parts of the stream. */
#ifndef STUDY_STREAM_MODEL_H
#define STUDY_STREAM_MODEL_H

#include "base/element.h"
#include "calibrate/evaluation/instance.h"

void model_and_sets_write(Element *parts, Instance *instance);
void calibration_write(Element *parts, const Instance *instance);

const Model *model_read(Arena *arena, const Element *stored);
Inputs calibration_inputs(Arena *arena, const Element *calibration);
/* Calibrates again from the stored inputs, and checks that this gives the base values stored. */
const Instance *calibration_read(Arena *arena, const Element *calibration, const Model *model, const Sam *sam);

#endif
