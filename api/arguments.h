/* Words settings as the arguments of a function in Python or R. */
#ifndef API_ARGUMENTS_H
#define API_ARGUMENTS_H

#include "api/samkit.h"
#include "base/message.h"

void word_as_argument(Buffer *out, SamkitLanguage language, NamedValue setting);
/* In a worded text, rewrites a remedy of several settings so that it can be pasted into a call: commas part the
 * arguments, and the values of one setting make a list. */
const char *with_arguments_joined(Arena *arena, SamkitLanguage language, const char *text, Remedy remedy);

#endif
