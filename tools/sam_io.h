/* A command's study in and out. */
#ifndef TOOLS_SAM_IO_H
#define TOOLS_SAM_IO_H

#include "sam/file/write.h"
#include "sam/find/settings.h"
#include "study/study.h"
#include "tools/options.h"

/* The operand, or standard input if there is none. */
File command_read_file(const Invocation *call, int operand);
/* Every operand, or standard input. */
SettingFiles command_read_files(const Invocation *call);
/* Reads that file and gives it the roles of the options. NULL settings come from the options too. */
Study command_read_study(const Invocation *call, int operand, const ReadSettings *settings);
/* Adds the command to the study's history and writes it in call->format. */
void command_write_study(const Invocation *call, Study *study);
/* All that most commands do: read a study, do one step's work on it, and write it. */
Study command_do_step(const Invocation *call, StepNumber step);

#define SELF_TEST_OPTION                                                                                               \
    {                                                                                                                  \
        "self-test", .help = "test the model instead of solving scenarios: it must give back the base, be "            \
                             "homogeneous in prices, obey Walras' law and have correct derivatives"                    \
    }
/* Writes what the self-test finds of the study's calibrated model. */
Status command_self_test(const Invocation *call, Study *study);
/* The format that --to or the extension of -o asks for, or NULL. */
const char *command_asked_format(const Invocation *call);

#endif
