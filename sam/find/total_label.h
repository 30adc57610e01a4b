/* Labels that announce a total. */
#ifndef SAM_FIND_TOTAL_LABEL_H
#define SAM_FIND_TOTAL_LABEL_H

#include "base/text.h"

bool label_is_total(Arena *arena, const char *label);

#endif
