/* A run as the pipeline of small commands that gives the same numbers. */
#ifndef STUDY_PIPELINE_H
#define STUDY_PIPELINE_H

#include "study/run.h"

/* One line with no end, up to the step `last`. It reads the run's file, but does no later step. */
void pipeline_write(Buffer *out, Run *run, StepNumber last);

#endif
