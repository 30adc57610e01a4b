/* The numbers and strings of a GDX file, in either byte order, and through its compression. */
#ifndef TABLE_GDX_INPUT_H
#define TABLE_GDX_INPUT_H

#include <stdint.h>

#include "base/file.h"

enum { GDX_CHUNK_SIZE = 32768, GDX_STRING_SIZE = 256, GDX_MOST_INFLATED = 500000000 };

typedef struct {
    File file;
    bool big_endian;
    const char *part; /* what is being read, for messages */
    bool compressed;
    const unsigned char *at, *end; /* the bytes at hand: of the file, or of a chunk */
    size_t next_chunk;             /* an offset in the file */
    size_t inflated;               /* so far, for the limit */
    unsigned char chunk[GDX_CHUNK_SIZE];
} GdxInput;

_Noreturn void gdx_fail(const GdxInput *input, const char *cause);
void gdx_seek(GdxInput *input, int64_t offset, bool compressed, const char *part);

int gdx_byte(GdxInput *input);
/* Unsigned if it has 1 or 2 bytes, signed if 4 or 8. */
int64_t gdx_integer(GdxInput *input, int size);
double gdx_double(GdxInput *input);
/* A 32-bit integer that must lie between 0 and `most`. */
int gdx_count(GdxInput *input, int most, const char *what);
/* Returns the length. */
size_t gdx_string(GdxInput *input, char text[GDX_STRING_SIZE]);
void gdx_expect(GdxInput *input, const char *marker);

#endif
