/* The table of account and sector in which a user settles matches. */
#ifndef CALIBRATE_PUBLISHED_SETTLED_H
#define CALIBRATE_PUBLISHED_SETTLED_H

#include "calibrate/published/match.h"

/* Replaces the matches of the accounts that the table names. Fails on a sector that is not known. */
void settle_matches(Arena *arena, const Concordance *concordance, const Sam *sam, File file, SectorMatch *matches);

#endif
