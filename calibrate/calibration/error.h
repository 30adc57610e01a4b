/* How far an equation is from holding. */
#ifndef CALIBRATE_CALIBRATION_ERROR_H
#define CALIBRATE_CALIBRATION_ERROR_H

#include "calibrate/evaluation/instance.h"

double least_size(const Instance *instance, int slot);
/* To be compared with EQUATION_TOLERANCE. `work` and `base` are work arrays that hold the values and the base. */
double floored_error(const Instance *instance, const Equation *equation, double *work, double *base, double *adjoints);

#endif
