/* Writing a stream. */
#ifndef SAM_FILE_STREAM_WRITE_H
#define SAM_FILE_STREAM_WRITE_H

#include "sam/file/stream.h"

/* The children of `later_parts`, which may be NULL, follow the cells. */
void stream_write(Buffer *out, const Sam *sam, const Element *later_parts);

#endif
