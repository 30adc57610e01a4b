/* A command's notes, warnings and errors on standard error, as text or as JSON. */
#ifndef TOOLS_LOG_H
#define TOOLS_LOG_H

#include "tools/command.h"

typedef struct {
    const Invocation *call;
    bool is_quiet, is_json;
    int progress_width; /* of the line of progress that the terminal shows, or 0 */
} Log;

/* Makes it this thread's listener, and words settings as the command's options. */
void log_open(Log *log);
void log_failure(Log *log, const Failure *failure);
void log_close(Log *log);

#endif
