/* The step that reroutes the transfers which a model lacks. */
#ifndef SAM_CLEAN_FIT_H
#define SAM_CLEAN_FIT_H

#include "sam/clean/steps.h"

void fit_to_model(Cleaner *cleaner);

#endif
