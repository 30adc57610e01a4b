/* A SAM as a file. */
#ifndef SAM_FILE_WRITE_H
#define SAM_FILE_WRITE_H

#include "sam/sam.h"

#define SAM_FORMATS "xml, csv, long, xlsx, gams, gdx, har"

/* The format is one of SAM_FORMATS. */
void sam_write(Buffer *out, const Sam *sam, const char *format);

#endif
