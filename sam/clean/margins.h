/* Steps on margin accounts. */
#ifndef SAM_CLEAN_MARGINS_H
#define SAM_CLEAN_MARGINS_H

#include "sam/clean/steps.h"

void unfold_margin_rows(Cleaner *cleaner);
void remove_margins(Cleaner *cleaner);

#endif
