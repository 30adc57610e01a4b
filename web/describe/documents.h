/* What the small commands would write of a run as it stands. */
#ifndef WEB_DESCRIBE_DOCUMENTS_H
#define WEB_DESCRIBE_DOCUMENTS_H

#include "study/run.h"

/* These two are web pages, and take no argument. */
void write_check(Buffer *out, Run *run, const char *argument);
void write_portrait(Buffer *out, Run *run, const char *argument);
void write_sam(Buffer *out, Run *run, const char *format);
/* The commands that do the steps up to this one. */
void write_pipeline(Buffer *out, Run *run, const char *last);

#endif
