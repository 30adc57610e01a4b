/* Making a SAM of a list of payments, wherever in a grid they came from. */
#ifndef SAM_FIND_LIST_H
#define SAM_FIND_LIST_H

#include "sam/find/long_names.h"

/* Gives the candidate its accounts and cells, and marks the payments that are totals. Returns how many those are. */
int list_to_sam(PaymentList *list, Candidate *candidate, bool is_rectangular);

#endif
