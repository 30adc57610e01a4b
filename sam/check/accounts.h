/* Findings on accounts. */
#ifndef SAM_CHECK_ACCOUNTS_H
#define SAM_CHECK_ACCOUNTS_H

#include "sam/check/finding.h"

void check_accounts(Check *check, bool all_have_roles);

#endif
