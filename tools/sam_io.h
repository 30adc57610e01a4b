/* A command's SAM in and out. */
#ifndef TOOLS_SAM_IO_H
#define TOOLS_SAM_IO_H

#include "sam/format/read.h"
#include "sam/format/write.h"
#include "tools/command.h"

/* The options that every command takes for reading a SAM. */
extern const Option reading_options[];

ReadSettings command_read_settings(const Invocation *call);
/* Reads the operand, or standard input if there is none, and applies --accounts. NULL settings come from the options.
 */
Sam *command_read_sam(const Invocation *call, int operand, const ReadSettings *settings);
/* Adds the command to the SAM's history and writes it in call->format. */
void command_write_sam(const Invocation *call, Sam *sam);

#endif
