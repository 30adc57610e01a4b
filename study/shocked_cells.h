/* Which payments a shock acts on, before any price or quantity answers to it. */
#ifndef STUDY_SHOCKED_CELLS_H
#define STUDY_SHOCKED_CELLS_H

#include "solve/scenario/target.h"

/* A SAM with 1 in each such cell. `base` is the SAM that the model implies at its base. */
Sam *cells_acted_on(Arena *arena, const Instance *instance, const Sam *base, Shocks shocks);

#endif
