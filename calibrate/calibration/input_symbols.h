/* Parameters from a GDX, HAR or GAMS file. */
#ifndef CALIBRATE_CALIBRATION_INPUT_SYMBOLS_H
#define CALIBRATE_CALIBRATION_INPUT_SYMBOLS_H

#include "calibrate/calibration/input_list.h"
#include "table/symbols/symbol.h"

/* Adds the numbers of each parameter that is named for a key, and names the others. */
void input_symbols_read(InputList *list, SymbolFile *file);

#endif
