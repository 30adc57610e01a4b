/* Steps that leave each activity with positive output, inputs and factor payments. */
#ifndef SAM_CLEAN_PRODUCTION_H
#define SAM_CLEAN_PRODUCTION_H

#include "sam/clean/steps.h"

void subsidise_negative_factors(Cleaner *cleaner);
void mend_activities(Cleaner *cleaner);

#endif
