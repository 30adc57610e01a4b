/* Why a method failed to meet the constraints. */
#ifndef BALANCE_CONFLICT_H
#define BALANCE_CONFLICT_H

#include "balance/problem.h"

/* Fails, naming as few as it can, if the hard constraints cannot all hold. */
void explain_conflict(const Problem *problem);

#endif
