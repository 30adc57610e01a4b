/* Whether supplies can reach demands along arcs that carry any amount, and where they cannot. */
#ifndef BALANCE_FLOW_H
#define BALANCE_FLOW_H

#include "base/arena.h"

typedef struct {
    int from, to;
} Arc;

typedef struct {
    int nodes;
    double *supplies; /* by node; a demand is negative */
    double *sizes;    /* by node: the flows that its supply was summed from, by which rounding is judged */
    VECTOR(Arc) arcs;
} Network;

/* Nodes with a surplus that no arc takes away, or with a shortage that no arc supplies. */
typedef struct {
    Ints nodes;
    double surplus; /* negative for a shortage */
} Cut;

typedef VECTOR(Cut) Cuts;

/* The connected cuts that a maximum flow leaves, if they exceed the tolerance as a share of their nodes' sizes. There
 * are none if every supply can be delivered. No two share a node. */
Cuts network_cuts(Arena *arena, const Network *network, double tolerance);

#endif
