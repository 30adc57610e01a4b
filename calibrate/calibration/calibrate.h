/* Calibration, and the tests that the base and every solution must pass. */
#ifndef CALIBRATE_CALIBRATION_CALIBRATE_H
#define CALIBRATE_CALIBRATION_CALIBRATE_H

#include "calibrate/evaluation/instance.h"

/* Gaps up to this share of an account's flows are removed before calibration; larger ones are refused. */
#define LARGEST_GAP_REMOVED 1e-6
/* An equation holds when its residual is within this share of its largest term. */
#define EQUATION_TOLERANCE 1e-9

/* Works out every symbol and equation, and proves that they give back the SAM. The SAM needs its roles. */
const Instance *calibrate(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);

#endif
