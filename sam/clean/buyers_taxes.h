/* Taxes on products that a SAM at basic prices books to the buyer, and not to the good. */
#ifndef SAM_CLEAN_BUYERS_TAXES_H
#define SAM_CLEAN_BUYERS_TAXES_H

#include "sam/clean/steps.h"

void move_buyers_taxes_to_goods(Cleaner *cleaner);
/* Warns if households still pay such taxes, which a model would take for taxes on their income. */
void warn_of_buyers_taxes(Cleaner *cleaner);

#endif
