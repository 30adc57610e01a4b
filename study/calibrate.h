/* The work of sam-sets and sam-calibrate. */
#ifndef STUDY_CALIBRATE_H
#define STUDY_CALIBRATE_H

#include "calibrate/published/published.h"
#include "study/study.h"

typedef struct {
    const Model *model;        /* NULL for the study's own */
    PublishedChoice published; /* which the parameters override */
    VECTOR(File) parameters;   /* a later one overrides an earlier one */
    bool keeps_inputs; /* start from those of the study's calibration, if it has one, and not from the defaults */
} ModelChoice;

/* The published values and the parameters files, in the order in which they apply. */
Inputs given_inputs(Arena *arena, const ModelChoice *choice, const Model *model, const Sam *sam);

void study_derive_sets(Study *study, const ModelChoice *choice);
void study_calibrate(Study *study, const ModelChoice *choice);

#endif
