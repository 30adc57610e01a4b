/* A command's study in and out. */
#ifndef TOOLS_SAM_IO_H
#define TOOLS_SAM_IO_H

#include "sam/file/read.h"
#include "sam/file/write.h"
#include "study/study.h"
#include "tools/options.h"

/* The options that every command takes for reading a SAM. */
extern const Option reading_options[];

ReadSettings command_read_settings(const Invocation *call);
/* The operand, or standard input if there is none. */
File command_read_file(const Invocation *call, int operand);
/* Reads that file and applies --accounts. NULL settings come from the options. */
Study command_read_study(const Invocation *call, int operand, const ReadSettings *settings);
/* Adds the command to the study's history and writes it in call->format. */
void command_write_study(const Invocation *call, Study *study);

#endif
