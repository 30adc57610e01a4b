/* A payment from j to i leaves every gap the same as its negative from i to j, or as two payments through a third
 * account. */
#ifndef SAM_CLEAN_NETTING_H
#define SAM_CLEAN_NETTING_H

#include "sam/clean/steps.h"

void clear_diagonal(Cleaner *cleaner);
void net_world(Cleaner *cleaner);
void net_government(Cleaner *cleaner);
void net_enterprises(Cleaner *cleaner);
void fit_to_model(Cleaner *cleaner);

#endif
