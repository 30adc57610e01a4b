/* An input's default, as a number. */
#ifndef CALIBRATE_PUBLISHED_DEFAULTS_H
#define CALIBRATE_PUBLISHED_DEFAULTS_H

#include "calibrate/evaluation/assignment.h"

/* NaN unless the default is one number for every element. */
double default_of(const Statement *input);
/* Whether an assignment gives every element of its input the default, as a new study workbook does. */
bool restates_default(const Model *model, const Assignment *assignment);

#endif
