/* One sheet of parameters. */
#ifndef CALIBRATE_CALIBRATION_INPUT_TABLE_H
#define CALIBRATE_CALIBRATION_INPUT_TABLE_H

#include "calibrate/calibration/input_list.h"
#include "table/grid.h"

/* Adds the sheet's numbers to the list, and warns of any that it leaves. */
void input_table_read(InputList *list, const Grid *grid);

#endif
