/* Working out a whole model over a SAM. */
#ifndef CALIBRATE_CALIBRATION_WORK_OUT_H
#define CALIBRATE_CALIBRATION_WORK_OUT_H

#include "calibrate/evaluation/instance.h"

/* Works out the data tables, data sets and maps, and so fails if one is missing or does not fit. */
void work_out_data(Instance *instance);
/* Works out every symbol, and compiles every equation. */
void work_out(Instance *instance);
/* As calibrate(), without the proof or the warnings, for an instance that has been proved before. */
const Instance *calibrate_again(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);

#endif
