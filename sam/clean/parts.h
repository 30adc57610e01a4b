/* Finding the commodities that hold only a part of a good. */
#ifndef SAM_CLEAN_PARTS_H
#define SAM_CLEAN_PARTS_H

#include "sam/clean/steps.h"

/* Each gives such accounts the part's role, with their good as its subject. They leave alone the accounts that are
 * their own subjects. The last two fail, with the roles that would settle it, where a pair is in doubt. */
void find_parts_by_sales(Cleaner *cleaner); /* those that buy from their good, or sell to it */
void find_export_accounts(Cleaner *cleaner);
void find_import_accounts(Cleaner *cleaner);

#endif
