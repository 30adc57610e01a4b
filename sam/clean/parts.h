/* Finding the commodities that hold only a part of a good. */
#ifndef SAM_CLEAN_PARTS_H
#define SAM_CLEAN_PARTS_H

#include "sam/clean/steps.h"

/* Whether most imports, or most exports, are in accounts that hold nothing else, by value and by count. */
bool is_booked_apart(Cleaner *cleaner, Role part);

/* Each gives such accounts the part's role, with their good as its subject. */
void find_parts_by_sales(Cleaner *cleaner); /* those that buy from their good, or sell to it */
/* The other accounts of imports, or of exports. Fails, with the roles that would settle it, if a pair is in doubt. */
void find_trade_accounts(Cleaner *cleaner, Role part, bool booked_apart);

#endif
