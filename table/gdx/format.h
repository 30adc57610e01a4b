/* The constants of GDX, the data files of GAMS. */
#ifndef TABLE_GDX_FORMAT_H
#define TABLE_GDX_FORMAT_H

/* The size and a sample of a 16-bit and a 32-bit integer and a double, then the byte 123 and the format's name. */
#define GDX_SIGNATURE "\x02\x34\x12\x04\x78\x56\x34\x12\x08\x18\x2D\x44\x54\xFB\x21\x09\x40\x7B\x07GAMSGDX"
#define GDX_PRODUCER "samkit"
#define GDX_RESERVED 1e300 /* GAMS keeps the numbers from here upward for special values */

enum {
    GDX_SIGNATURE_LENGTH = sizeof GDX_SIGNATURE - 1,
    GDX_INDEX_MARK = 19510624, /* stands before the offsets of the tables */
    GDX_END_OF_RECORDS = 255
};

/* The offsets in the header, in order. Versions before 7 have the first three. */
typedef enum { GDX_SYMBOLS, GDX_LABELS, GDX_TEXTS, GDX_ACRONYMS, GDX_END_OF_DATA, GDX_DOMAINS, GDX_OFFSETS } GdxOffset;

/* The byte that opens a value. */
enum {
    GDX_UNDF,
    GDX_NA,
    GDX_INF,
    GDX_MINUS_INF,
    GDX_EPS,
    GDX_ZERO,
    GDX_ONE,
    GDX_MINUS_ONE,
    GDX_HALF,
    GDX_TWO,
    GDX_DOUBLE
};

/* How many bytes a key takes, in a dimension whose label numbers lie between these. */
static inline int gdx_key_size(long long lowest, long long highest) {
    long long span = highest - lowest + 1;
    if (span < 1 || span > 65535)
        return 4;
    return span <= 255 ? 1 : 2;
}

#endif
