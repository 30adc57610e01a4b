/* The XML stream that joins the commands; schemas/stream.xsd describes it. */
#ifndef SAM_FILE_STREAM_H
#define SAM_FILE_STREAM_H

#include "base/element.h"
#include "sam/sam.h"

enum { STREAM_VERSION = 1 };

/* A stream that is not all ASCII carries this letter in its root's encoding-check, which no re-encoding leaves whole
 * unless it leaves the names whole too. */
#define STREAM_CHECK_LETTER "\xC3\xA9"

#endif
