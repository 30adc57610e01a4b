/* Reading a stream. */
#ifndef SAM_FILE_STREAM_READ_H
#define SAM_FILE_STREAM_READ_H

#include "sam/file/stream.h"

/* Whether the file is XML, or the cut beginning of a stream. */
bool stream_recognised(File file);
/* What follows the cells becomes the children of `later_parts`. */
Sam *stream_read(Arena *arena, File file, Element *later_parts);

#endif
