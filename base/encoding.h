/* Text files in whatever encoding they were saved. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/file.h"

enum { LAST_CODE_POINT = 0x10FFFF };

/* The file as valid UTF-8 with no byte-order mark. With a NULL encoding it is detected. */
File file_decode(Arena *arena, File file, const char *encoding);

/* The length of the UTF-8 character here, or 0 if it is malformed or XML forbids it. */
size_t utf8_length(const char *text);
unsigned long utf8_code_point(const char *text, size_t length);
void buffer_code_point(Buffer *buffer, unsigned long code);

#endif
