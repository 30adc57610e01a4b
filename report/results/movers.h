/* The members of a table that gain and lose most. */
#ifndef REPORT_RESULTS_MOVERS_H
#define REPORT_RESULTS_MOVERS_H

#include "report/results/listings.h"

/* Whether its members are households, who are said to gain and lose. */
bool listing_is_welfare(const Listing *listing);
/* A fact that names them, each with its figure in that column and any range. */
void add_movers(Arena *arena, Card *card, const Listing *listing, int column);

#endif
