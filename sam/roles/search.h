/* Searching for the reading of kinds that costs least. */
#ifndef SAM_ROLES_SEARCH_H
#define SAM_ROLES_SEARCH_H

#include "sam/roles/fit.h"

typedef struct {
    Fit *fit; /* the best found */
    double cost;
    /* By account and kind: how much more the best reading costs in which it has that kind. */
    double (*extra)[KIND_COUNT];
} Solution;

/* Accounts that have a role keep its kind, or a sort of it. The search gives up early if it comes nowhere near
 * `to_beat`, a cost that may be infinite. */
Solution search_kinds(Arena *arena, const Evidence *evidence, double to_beat);

#endif
