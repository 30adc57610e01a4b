/* Saving closes the gap between what a part of an institution receives and what it spends. Surveys measure it worst,
 * and the poor commonly report more spending than income. */
#ifndef SAM_SPLIT_SAVING_H
#define SAM_SPLIT_SAVING_H

#include "sam/split/divide.h"

/* By account of the whole: the account that takes its saving, if it is split and its saving may give way; else -1.
 * It may not where a line of the table gives weights for it. `roles` is the whole, with any missing roles guessed. */
int *saving_accounts(Arena *arena, const Division *division, const ShareTable *shares, const Sam *roles);

/* The account that takes one part's saving: the same, or its own part of it. */
int saving_account_of_part(const Division *division, int part, int saving);

/* Sets each part's saving so that its receipts exceed its payments by its gap. A part may borrow at most as much as it
 * receives. Returns false if one would need more, and so the parts still have to be balanced. */
bool close_gaps_by_saving(const Division *division, Sam *sam, int account, int saving, const double *gaps);

#endif
