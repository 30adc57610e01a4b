/* Steps that net a payment into the one that goes the other way, which leaves every gap as it was. */
#ifndef SAM_CLEAN_NETTING_H
#define SAM_CLEAN_NETTING_H

#include "sam/clean/steps.h"

void clear_diagonal(Cleaner *cleaner);
void net_world(Cleaner *cleaner);
void net_government(Cleaner *cleaner);
void net_enterprises(Cleaner *cleaner);

#endif
