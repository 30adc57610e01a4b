/* Supply and use tables as a SAM that is still open, checked against each other and against the publisher's totals. */
#ifndef SAM_ASSEMBLE_ASSEMBLY_H
#define SAM_ASSEMBLE_ASSEMBLY_H

#include "sam/assemble/sector_details.h"
#include "sam/assemble/sources.h"
#include "sam/sam.h"

typedef struct {
    Sam *sam; /* nothing yet flows among factors and institutions */
    SectorDetails details;
    bool has_gaps; /* beyond rounding */
} Assembly;

/* With `keep_gaps`, what would stop it is only a warning. */
Assembly assemble_tables(Arena *arena, Sources *sources, bool keep_gaps);

#endif
