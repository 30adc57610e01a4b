/* Findings on cells. */
#ifndef SAM_CHECK_CELLS_H
#define SAM_CHECK_CELLS_H

#include "sam/check/finding.h"

void check_cells(Check *check, const ModelNeeds *needs);

#endif
