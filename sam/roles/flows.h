/* A SAM as a network: each account's partners, and their shares of its receipts and payments. */
#ifndef SAM_ROLES_FLOWS_H
#define SAM_ROLES_FLOWS_H

#include "sam/roles/kinds.h"
#include "sam/sam.h"

typedef struct {
    int partner;
    double value;
    float share, partners_share; /* of the sum of absolute values, in this account and in the partner */
} Link;

typedef struct {
    Link *items;
    int count;
    double size; /* the sum of absolute values */
} Links;

typedef struct {
    int count;
    Links *links[DIRECTIONS]; /* by account */
    Ints by_size;             /* the accounts that have a link, largest first */
} Flows;

/* Leaves out the diagonal and dust. */
Flows flows_of(Arena *arena, const Sam *sam);
/* As if the rows paid the columns. */
Flows flows_reversed(Flows flows);
/* The larger of an account's receipts and payments. */
double flows_size(const Flows *flows, int account);
/* The one with the largest share. Its partner is -1 if there is none. */
Link main_link(Links links);
double negative_share(Links links);

#endif
