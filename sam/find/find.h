/* Finding the SAM in a tabular file. Readers propose candidates, one step scores them all, and the best is picked. */
#ifndef SAM_FIND_FIND_H
#define SAM_FIND_FIND_H

#include "base/file.h"
#include "sam/find/explanation.h"
#include "sam/find/settings.h"
#include "sam/sam.h"

/* Fills in the explanation, in `arena`, unless that is NULL. */
Sam *find_sam(Arena *arena, Arena *scratch, File file, const ReadSettings *settings, Explanation *explanation);

#endif
