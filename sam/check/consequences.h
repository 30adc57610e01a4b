/* Passing on the findings that bear on a model's results. */
#ifndef SAM_CHECK_CONSEQUENCES_H
#define SAM_CHECK_CONSEQUENCES_H

#include "sam/sam.h"

/* The SAM must have roles. */
void warn_of_findings(Arena *arena, const Sam *sam);

#endif
