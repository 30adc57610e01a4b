/* UTF-8 text: building, matching and suggesting. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdarg.h>

#include "base/arena.h"

#define LETTERS_AND_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

/* Whether a byte is a later one of its character. */
static inline bool utf8_continues(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* Growing bytes, always followed by a zero. Start one with buffer_new(). */
typedef struct {
    Arena *arena;
    char *text;
    size_t length, capacity;
} Buffer;

Buffer buffer_new(Arena *arena);
void buffer_reserve(Buffer *buffer, size_t more); /* makes room for so many more bytes */
void buffer_append(Buffer *buffer, const char *bytes, size_t length);
void buffer_text(Buffer *buffer, const char *text);
void buffer_char(Buffer *buffer, char character);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments);
void buffer_clear(Buffer *buffer);

char *text_copy(Arena *arena, const char *text); /* NULL gives NULL */
char *text_slice(Arena *arena, const char *start, size_t length);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *text_lower(Arena *arena, const char *text);
bool text_equal(const char *a, const char *b);
bool text_starts_with(const char *text, const char *start);
bool text_is_ascii(const char *bytes, size_t length);
/* The parts between separators, trimmed of spaces; empty parts are left out. */
Texts text_split(Arena *arena, const char *text, char separator);
/* "a, b, c and 4 more", showing at most `most`. */
char *text_list(Arena *arena, const char *const *items, int count, int most);
/* The position of text among the items, or -1. */
int text_position(const char *const *items, int count, const char *text);

/* In a pattern, * stands for any characters and ? for one. */
bool text_matches(const char *pattern, const char *text);

/* " (did you mean X?)" when one candidate is close to the misspelt name, else "". */
const char *text_suggestion(Arena *arena, const char *name, const char *const *candidates, int count);

/* The text as one word of a command, quoted for this system's shells if it needs to be. */
const char *text_for_shell(Arena *arena, const char *text);

enum { TEXT_COLUMNS = 80 };

int text_width(const char *text, size_t length); /* in characters */
/* Appends text from the given column, broken between words to fit TEXT_COLUMNS, and ends the line. */
void buffer_wrapped(Buffer *buffer, const char *text, int column, int indent);

/* "s" unless the count is 1. */
const char *plural(int count);

#endif
