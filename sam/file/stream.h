/* The XML stream that joins the commands; schemas/stream.xsd describes it. */
#ifndef SAM_FILE_STREAM_H
#define SAM_FILE_STREAM_H

#include "base/element.h"
#include "sam/sam.h"

enum { STREAM_VERSION = 1 };

#endif
