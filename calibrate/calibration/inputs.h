/* Reading a parameters file. */
#ifndef CALIBRATE_CALIBRATION_INPUTS_H
#define CALIBRATE_CALIBRATION_INPUTS_H

#include "calibrate/evaluation/assignment.h"

/* Reads YAML, CSV or a workbook. Keys that only other built-in models know are left out; unknown ones are errors. */
Inputs inputs_read(Arena *arena, File file, const Model *model);

#endif
