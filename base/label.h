/* Comparing the labels that people type. */
#ifndef BASE_LABEL_H
#define BASE_LABEL_H

#include "base/text.h"

/* A label in lower case without spaces, so that those that differ only so compare equal. */
char *label_key(Arena *arena, const char *label);

#endif
