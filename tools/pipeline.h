/* The small commands that do what a call of sam-run does. */
#ifndef TOOLS_PIPELINE_H
#define TOOLS_PIPELINE_H

#include "study/run.h"
#include "tools/command.h"

#define CORRECTION_OPTIONS "set, negate, move"

/* On one line, which every shell takes. */
void pipeline_write(Buffer *out, const Invocation *call, const RunRequest *request);

#endif
