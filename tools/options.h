/* Reading a command's options. */
#ifndef TOOLS_OPTIONS_H
#define TOOLS_OPTIONS_H

#include "base/file.h"
#include "tools/command.h"

void options_parse(Invocation *call, Texts words); /* the first word is the command's name */

bool option_given(const Invocation *call, const char *name);
const char *option_text(const Invocation *call, const char *name); /* else its default, else NULL */
Texts option_texts(const Invocation *call, const char *name);
Texts option_list(const Invocation *call, const char *name);       /* its value, split at commas */
const File *option_file(const Invocation *call, const char *name); /* the file that it names, or NULL */
double option_number(const Invocation *call, const char *name, double least);
int option_integer(const Invocation *call, const char *name, int least, int most);
/* The command as typed, quoted for a shell, less the options that do not change the result. */
char *command_line(const Invocation *call);

#endif
