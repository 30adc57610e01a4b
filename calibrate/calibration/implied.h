/* The SAM that a model's `cell` statements imply. */
#ifndef CALIBRATE_CALIBRATION_IMPLIED_H
#define CALIBRATE_CALIBRATION_IMPLIED_H

#include "calibrate/evaluation/instance.h"

/* The SAM that the model's `cell` statements imply at these values, over the accounts of instance->sam. */
Sam *implied_sam(Arena *arena, const Instance *instance, const double *values);

#endif
