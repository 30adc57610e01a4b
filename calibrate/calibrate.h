/* Calibration, and the tests that the base and every solution must pass. */
#ifndef CALIBRATE_CALIBRATE_H
#define CALIBRATE_CALIBRATE_H

#include "calibrate/instance.h"

/* Gaps up to this share of an account's flows are removed before calibration; larger ones are refused. */
#define LARGEST_GAP_REMOVED 1e-6
/* An equation holds when its residual is within this share of its largest term. */
#define EQUATION_TOLERANCE 1e-9

/* Works out every symbol and equation, and proves that they give back the SAM. The SAM needs its roles. */
const Instance *calibrate(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);
/* The same without the proof. */
const Instance *work_out_instance(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);
/* And without its warnings, for an instance that has been proved before. */
const Instance *calibrate_again(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);

/* The SAM that the model's `cell` statements imply at these values, over the accounts of instance->sam. */
Sam *implied_sam(Arena *arena, const Instance *instance, const double *values);

/* A line for each `require`, `check` or `expect` statement of the kind that does not hold at these values. */
Texts broken_rules(Arena *arena, const Instance *instance, const double *values, StatementKind kind);
/* Fails, listing the faults under the model's name and a heading, if there are any. */
void refuse_faults(const Instance *instance, Texts faults, const char *heading);

#endif
