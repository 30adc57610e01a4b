/* Numbers as text. Every entry to the library runs in the C locale. */
#ifndef BASE_NUMBER_H
#define BASE_NUMBER_H

#include "base/text.h"

/* Reads a finite decimal number such as -1.5e3 at the start of text. Returns its end, or NULL if there is none. */
const char *number_scan(const char *text, double *value);
/* The same for a text that is a number and nothing else. */
bool number_parse(const char *text, double *value);

/* Appends a short text that reads back as exactly this value. */
void buffer_number(Buffer *buffer, double value);
/* For people: about six significant digits, with thousands separators, as in 427,808 or 0.05. */
char *number_readable(Arena *arena, double value);

#endif
