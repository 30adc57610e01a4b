/* The SAM that a model's `cell` statements imply. */
#ifndef CALIBRATE_CALIBRATION_IMPLIED_H
#define CALIBRATE_CALIBRATION_IMPLIED_H

#include "calibrate/evaluation/evaluate.h"

/* The SAM that the model's `cell` statements imply at these values, over the accounts of instance->sam. */
Sam *implied_sam(Arena *arena, const Instance *instance, const double *values);

/* The cells over which one element of a `cell` statement is spread, with their base values. */
void gather_targets(Arena *arena, Frame *frame, const Statement *statement, Cells *targets);
/* Adds each one's part of an amount to the SAM, as a cell of its own. A part is a multiple of the amount plus a
 * constant. */
void spread_payment(Sam *implied, Cells targets, double amount);

#endif
