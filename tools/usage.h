/* What command_main() does with a command's table of options. */
#ifndef TOOLS_USAGE_H
#define TOOLS_USAGE_H

#include "tools/command.h"

void usage_help(Buffer *out, const Invocation *call);
void usage_manual(Buffer *out, const Invocation *call);     /* in roff */
void usage_completion(Buffer *out, const Invocation *call); /* a bash script */

#endif
