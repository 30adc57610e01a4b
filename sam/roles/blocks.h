/* Accounts that share a prefix, a suffix, a heading or a run in the file, and so usually share a role. */
#ifndef SAM_ROLES_BLOCKS_H
#define SAM_ROLES_BLOCKS_H

#include "sam/roles/flows.h"
#include "sam/roles/naming.h"

/* Giving the two accounts different kinds costs the weight times the amount. */
typedef struct {
    int partner, weight;
    double amount;
} Tie;

typedef VECTOR(Tie) Ties;

typedef struct {
    Ties *ties;    /* by account; each tie stands under both of its accounts */
    int *block_of; /* by account: the first member of its block, which may be itself */
    Ints *members; /* by first member, in the file's order */
} AccountBlocks;

AccountBlocks blocks_of(Arena *arena, const Knowledge *knowledge, const Sam *sam, const Flows *flows,
                        const Naming *namings);

#endif
