/* Which sectors a SAM's goods and activities are. */
#ifndef CALIBRATE_PUBLISHED_MATCH_H
#define CALIBRATE_PUBLISHED_MATCH_H

#include "calibrate/published/codes.h"
#include "sam/sam.h"

typedef struct {
    Texts codes;       /* of GTAP and Nexus; none if it is unknown or in doubt */
    const char *how;   /* such as "by its Nexus code", if it has codes */
    const char *doubt; /* why it has none, if there was some clue; else NULL */
    /* What the user's table gives for it, or NULL. That may be a sector of a source which has no codes, or none. */
    const char *settled;
} SectorMatch;

/* By account. `sectors` is a table of account and sector, or NULL. */
SectorMatch *match_sectors(Arena *arena, const Concordance *concordance, const Sam *sam, const File *sectors);

#endif
