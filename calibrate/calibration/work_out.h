/* Working out a whole model over a SAM. */
#ifndef CALIBRATE_CALIBRATION_WORK_OUT_H
#define CALIBRATE_CALIBRATION_WORK_OUT_H

#include "calibrate/evaluation/instance.h"

/* As calibrate(), without the proof. */
const Instance *work_out_instance(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);
/* And without its warnings, for an instance that has been proved before. */
const Instance *calibrate_again(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);

#endif
