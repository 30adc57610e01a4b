/* A SAM from a file of any format, which is told from its content. */
#ifndef SAM_FILE_READ_H
#define SAM_FILE_READ_H

#include "base/element.h"
#include "sam/find/explanation.h"
#include "sam/find/settings.h"
#include "sam/sam.h"

Sam *sam_read(Arena *arena, File file, const ReadSettings *settings);
/* The same, and what a stream holds after its cells becomes the children of `later_parts`. */
Sam *sam_read_with_parts(Arena *arena, File file, const ReadSettings *settings, Element *later_parts);
/* What sam_read() makes of each number in the file. Fails as it does. */
Explanation sam_explain(Arena *arena, File file, const ReadSettings *settings);

#endif
