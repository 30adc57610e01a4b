/* Reading a parameters file. */
#ifndef CALIBRATE_CALIBRATION_INPUTS_H
#define CALIBRATE_CALIBRATION_INPUTS_H

#include "calibrate/evaluation/assignment.h"
#include "sam/sam.h"
#include "table/grid.h"

/* Reads YAML, tables, or a file of symbols. Keys that only other built-in models know are left out; unknown ones are
 * errors. The SAM, with its roles, tells a table's accounts from its numbers and remarks. */
Inputs inputs_read(Arena *arena, File file, const Model *model, const Sam *sam);
/* Whether a sheet of a study workbook has the name of one of the model's data tables, and so is read. */
bool sheet_is_named_for_data(const Model *model, const char *sheet);

#endif
