/* Finding the SAM in a tabular file. */
#ifndef SAM_FIND_FIND_H
#define SAM_FIND_FIND_H

#include "base/file.h"
#include "sam/find/settings.h"
#include "sam/sam.h"

Sam *find_sam(Arena *arena, Arena *scratch, File file, const ReadSettings *settings);

#endif
