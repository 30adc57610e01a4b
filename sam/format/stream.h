/* The XML stream that joins the commands; schemas/stream.xsd describes it. */
#ifndef SAM_FORMAT_STREAM_H
#define SAM_FORMAT_STREAM_H

#include "sam/sam.h"

enum { STREAM_VERSION = 1 };

/* Whether the file is XML, or the cut beginning of a stream. */
bool stream_recognised(File file);
Sam *stream_read(Arena *arena, File file);
void stream_write(Buffer *out, const Sam *sam);

#endif
