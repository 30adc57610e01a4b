/* Text files in whatever encoding they were saved. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/file.h"

/* The file as valid UTF-8 with no byte-order mark. With a NULL encoding it is detected. */
File file_decode(Arena *arena, File file, const char *encoding);

#endif
