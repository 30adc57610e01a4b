/* Rewriting flows so that a model can take them. Every step leaves each account's gap as it was. */
#ifndef SAM_CLEAN_CLEAN_H
#define SAM_CLEAN_CLEAN_H

#include "sam/clean/steps.h"

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings);

/* What to do about a SAM that a model cannot take: "sam-clean --for MODEL" if that would change it, else advice. */
const char *cleaning_remedy(Arena *arena, const Sam *sam, const ModelNeeds *needs);

#endif
