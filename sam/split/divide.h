/* A SAM with its accounts divided by their weights alone, before the parts are balanced. */
#ifndef SAM_SPLIT_DIVIDE_H
#define SAM_SPLIT_DIVIDE_H

#include "sam/split/shares.h"

typedef struct {
    const Sam *whole;
    Sam *sam;    /* the parts stand where their account stood, with its role and sets */
    int *first;  /* by account of the whole, and one more: the number of its first part */
    int *origin; /* by account of the result: the account of the whole that it comes from */
} Division;

/* Adds to the table the accounts that must follow a split one, as a factor's tax follows the factor. */
Division sam_divide(Arena *arena, const Sam *whole, ShareTable *shares);

static inline int part_count(const Division *division, int account) {
    return division->first[account + 1] - division->first[account];
}

#endif
