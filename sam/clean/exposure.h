/* Foreseeing outputs that a small shock will move out of all proportion. */
#ifndef SAM_CLEAN_EXPOSURE_H
#define SAM_CLEAN_EXPOSURE_H

#include "sam/sam.h"

typedef struct {
    Texts accounts;             /* the activities, then their goods; none if all is well */
    const char *cause, *remedy; /* NULL if there are none */
} Exposure;

/* The activities that export nearly all their output. They face a fixed price, so with mobile factors and constant
 * returns next to nothing limits their size. */
Exposure find_exposure(Arena *arena, const Sam *sam);
/* The cause and remedy for the activities that have moved so, by account, whether or not that was foreseen. */
Exposure explain_exposure(Arena *arena, const Sam *sam, const bool *moved);

#endif
