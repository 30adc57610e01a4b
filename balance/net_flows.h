/* Saving and the funding of stocks are net flows, which may have another sign in a later year. */
#ifndef BALANCE_NET_FLOWS_H
#define BALANCE_NET_FLOWS_H

#include "sam/sam.h"

/* A copy in which each net flow a is two cells in one place, 2a and -a, whose sum scaling can take through zero. It is
 * in order but not tidy. NULL if the SAM has no such flow. */
Sam *with_net_flows_opened(Arena *arena, const Sam *sam);
/* The balanced copy made tidy again, with a warning of each flow that has changed its sign. */
Sam *with_net_flows_closed(Arena *arena, const Sam *prior, Sam *balanced);

#endif
