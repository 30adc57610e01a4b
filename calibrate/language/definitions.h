/* Writing out a `define` statement where it is used. Resolving does this, so evaluation never meets a definition. */
#ifndef CALIBRATE_LANGUAGE_DEFINITIONS_H
#define CALIBRATE_LANGUAGE_DEFINITIONS_H

#include "calibrate/language/parser.h"

/* One use of a definition. It is the scope of the names in the definition's body; a statement's own scope is NULL. */
typedef struct Use {
    const Statement *definition;
    Node *const *arguments;
    const struct Use *caller; /* the scope in which the arguments are written */
    int depth;
} Use;

/* If the node is a use of a definition, makes it a new copy of the body, and enters that scope. `written` counts the
 * tokens that this and put_argument() have parsed. */
bool put_definition(Arena *arena, const Model *model, const Use **scope, Node *node, int *written);
/* If the node names an argument, makes it what was passed, as `parse` reads that, and returns to the caller's scope. */
bool put_argument(Arena *arena, const Use **scope, Node *node, Node *(*parse)(Parser *parser), int *written);
bool is_argument(const Use *scope, const char *name);
/* Follows a name out to the scope where it is no argument. NULL if more than one word was passed for it. */
const char *passed_name(const Use **scope, const char *name);

#endif
