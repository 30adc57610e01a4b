/* The step that leaves each commodity with a market that a model can price. */
#ifndef SAM_CLEAN_MARKETS_H
#define SAM_CLEAN_MARKETS_H

#include "sam/clean/steps.h"

void mend_markets(Cleaner *cleaner);
/* The same for the re-exported goods alone, so that their imports will cover what is to come off them. */
void mend_re_exported_markets(Cleaner *cleaner, bool pro_rata);

#endif
