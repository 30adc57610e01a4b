/* The work of sam-sets and sam-calibrate. */
#ifndef STUDY_CALIBRATE_H
#define STUDY_CALIBRATE_H

#include "study/study.h"

typedef struct {
    const Model *model;      /* NULL for the study's own */
    VECTOR(File) parameters; /* a later one overrides an earlier one */
    bool keeps_inputs;       /* start from those of the study's calibration, if it has one, and not from the defaults */
} ModelChoice;

void study_derive_sets(Study *study, const ModelChoice *choice);
void study_calibrate(Study *study, const ModelChoice *choice);

#endif
