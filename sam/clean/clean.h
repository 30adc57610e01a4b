/* Rewriting flows so that a model can take them. Every step leaves each account's gap as it was. */
#ifndef SAM_CLEAN_CLEAN_H
#define SAM_CLEAN_CLEAN_H

#include "sam/clean/steps.h"

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings);

#endif
