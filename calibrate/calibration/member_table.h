/* Reading a sheet that gives a data set, a map, or numbers over a model's own sets. */
#ifndef CALIBRATE_CALIBRATION_MEMBER_TABLE_H
#define CALIBRATE_CALIBRATION_MEMBER_TABLE_H

#include "calibrate/calibration/input_list.h"
#include "table/grid.h"

/* Returns false, having read nothing, if the sheet is no such table or has a key on each line. */
bool member_table_read(InputList *list, const Grid *grid);

#endif
