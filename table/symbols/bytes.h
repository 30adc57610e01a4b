/* Little-endian integers, as GDX and HAR files are written with. */
#ifndef TABLE_SYMBOLS_BYTES_H
#define TABLE_SYMBOLS_BYTES_H

#include <stdint.h>

#include "base/text.h"

static inline void store_integer(char *place, int64_t number, int size) {
    for (int i = 0; i < size; i++)
        place[i] = (char)((uint64_t)number >> 8 * i & 0xFF);
}

static inline void buffer_integer(Buffer *out, int64_t number, int size) {
    char bytes[sizeof number];
    store_integer(bytes, number, size);
    buffer_append(out, bytes, (size_t)size);
}

#endif
