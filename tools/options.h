/* A command's options, and its command line. */
#ifndef TOOLS_OPTIONS_H
#define TOOLS_OPTIONS_H

#include "tools/command.h"

/* Lists them: its own, its steps', those for reading, and those that all commands share. */
void options_gather(Invocation *call);
void options_parse(Invocation *call, Texts words); /* the first word is the command's name */
/* The option for a setting, or of that name; NULL if the command has none. */
const Option *option_for(const Invocation *call, const char *setting);
/* The command as typed, quoted for a shell, less the options that do not change the result. */
char *command_line(const Invocation *call);

#endif
