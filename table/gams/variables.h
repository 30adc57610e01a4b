/* The variables of $set, and the conditions of $if that test them. */
#ifndef TABLE_GAMS_VARIABLES_H
#define TABLE_GAMS_VARIABLES_H

#include "table/gams/compiler.h"

typedef enum { CONDITION_FALSE, CONDITION_TRUE, CONDITION_UNKNOWN } GamsCondition;

void gams_set_variable(GamsCompiler *compiler, const char *name, GamsVariable variable);
/* The line with each %name% that has a value replaced. */
const char *gams_substitute(GamsCompiler *compiler, const char *line);

/* A word or a quoted text; moves past it and the blanks after it. */
const char *gams_argument(Arena *arena, const char **at);
/* As for a run with no options on the command line. Moves past the condition. */
GamsCondition gams_condition(const GamsCompiler *compiler, const char **at, bool any_case);

#endif
