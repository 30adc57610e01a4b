/* Steps on margin accounts. */
#ifndef SAM_CLEAN_MARGINS_H
#define SAM_CLEAN_MARGINS_H

#include "sam/clean/steps.h"

void unfold_margin_rows(Cleaner *cleaner);
/* Buyers buy the services behind the margins: on everything, on one commodity, or on whatever is no commodity. */
void remove_margins(Cleaner *cleaner);
void remove_margins_on(Cleaner *cleaner, int commodity);
void remove_margins_on_others(Cleaner *cleaner);

#endif
