/* Builds, splits, matches and wraps text. */
#include "base/text.h"

#include <stdio.h>
#include <string.h>

#include "base/system/system.h"

void buffer_reserve(Buffer *buffer, size_t more) {
    if (buffer->length + more < buffer->capacity)
        return;
    size_t capacity = 2 * buffer->capacity + more + 1;
    buffer->text = arena_resize(buffer->arena, buffer->text, capacity, 1);
    buffer->capacity = capacity;
}

Buffer buffer_new(Arena *arena) {
    enum { FIRST_CAPACITY = 32 };
    return (Buffer){.arena = arena, .text = NEW(arena, char, FIRST_CAPACITY), .capacity = FIRST_CAPACITY};
}

void buffer_append(Buffer *buffer, const char *bytes, size_t length) {
    buffer_reserve(buffer, length);
    if (length)
        memcpy(buffer->text + buffer->length, bytes, length);
    buffer->length += length;
    buffer->text[buffer->length] = '\0';
}

void buffer_text(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

void buffer_char(Buffer *buffer, char character) {
    buffer_reserve(buffer, 1);
    buffer->text[buffer->length++] = character;
    buffer->text[buffer->length] = '\0';
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char usual[256]; /* so that most texts are formatted once */
    int length = vsnprintf(usual, sizeof usual, format, again);
    va_end(again);
    if (length < 0)
        fail_out_of_memory();
    buffer_reserve(buffer, (size_t)length);
    if ((size_t)length < sizeof usual)
        memcpy(buffer->text + buffer->length, usual, (size_t)length + 1);
    else
        vsnprintf(buffer->text + buffer->length, (size_t)length + 1, format, arguments);
    buffer->length += (size_t)length;
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_clear(Buffer *buffer) {
    buffer->length = 0;
    buffer->text[0] = '\0';
}

char *text_slice(Arena *arena, const char *start, size_t length) {
    char *copy = arena_resize(arena, NULL, length + 1, 1);
    memcpy(copy, start, length);
    copy[length] = '\0';
    return copy;
}

char *text_copy(Arena *arena, const char *text) {
    return text ? text_slice(arena, text, strlen(text)) : NULL;
}

char *text_format(Arena *arena, const char *format, ...) {
    Buffer buffer = buffer_new(arena);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&buffer, format, arguments);
    va_end(arguments);
    return buffer.text;
}

bool text_equal(const char *a, const char *b) {
    return a && b && strcmp(a, b) == 0;
}

bool text_starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool text_is_ascii(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)bytes[i] >= 0x80)
            return false;
    return true;
}

Texts text_split(Arena *arena, const char *text, char separator) {
    Texts parts = {0};
    while (*text) {
        const char *end = strchr(text, separator);
        if (!end)
            end = text + strlen(text);
        const char *last = end;
        while (text < last && *text == ' ')
            text++;
        while (last > text && last[-1] == ' ')
            last--;
        if (last > text)
            PUSH(arena, parts, text_slice(arena, text, (size_t)(last - text)));
        text = *end ? end + 1 : end;
    }
    return parts;
}

char *text_list(Arena *arena, const char *const *items, int count, int most) {
    Buffer list = buffer_new(arena);
    for (int i = 0; i < count && i < most; i++)
        buffer_format(&list, "%s%s", i ? ", " : "", items[i]);
    if (count > most)
        buffer_format(&list, " and %d more", count - most);
    return list.text;
}

int text_position(const char *const *items, int count, const char *text) {
    for (int i = 0; i < count; i++)
        if (text_equal(items[i], text))
            return i;
    return -1;
}

static const char *next_character(const char *text) {
    do
        text++;
    while (utf8_continues(*text));
    return text;
}

/* Only the last star is ever retried, so the time is at most the product of the lengths. */
bool text_matches(const char *pattern, const char *text) {
    const char *after_star = NULL, *retry = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            retry = text;
        } else if (*pattern == '?') {
            pattern++;
            text = next_character(text);
        } else if (*pattern == *text) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = retry = next_character(retry);
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

enum { LONGEST_COMPARED = 64 };

static int smaller(int a, int b) {
    return a < b ? a : b;
}

static char lower_case(char character) {
    return character >= 'A' && character <= 'Z' ? (char)(character - 'A' + 'a') : character;
}

static bool same_letter(char a, char b) {
    return lower_case(a) == lower_case(b);
}

/* Edits that turn a into b, ignoring case; swapping two neighbours is one edit. */
static int edit_distance(const char *a, const char *b) {
    int m = (int)strnlen(a, LONGEST_COMPARED), n = (int)strnlen(b, LONGEST_COMPARED);
    int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (int i = 0; i <= m; i++)
        for (int j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[m][n];
}

const char *text_suggestion(Arena *arena, const char *name, const char *const *candidates, int count) {
    const char *best = NULL;
    int limit = smaller((int)strnlen(name, LONGEST_COMPARED) / 3, 3) + 1;
    for (int i = 0; i < count; i++) {
        int distance = edit_distance(name, candidates[i]);
        if (distance < limit) {
            best = candidates[i];
            limit = distance;
        }
    }
    return best ? text_format(arena, " (did you mean %s?)", best) : "";
}

const char *plural(int count) {
    return count == 1 ? "" : "s";
}

const char *text_for_shell(Arena *arena, const char *text) {
    return system_shell_word(arena, text);
}

int text_width(const char *text, size_t length) {
    int width = 0;
    for (size_t i = 0; i < length; i++)
        if (!utf8_continues(text[i]))
            width++;
    return width;
}

void buffer_wrapped(Buffer *buffer, const char *text, int column, int indent) {
    for (bool first = true; *text; first = false) {
        size_t length = strcspn(text, " \n");
        int width = text_width(text, length);
        if (!first && (text[-1] == '\n' || column + 1 + width > TEXT_COLUMNS)) {
            buffer_format(buffer, "\n%*s", indent, "");
            column = indent;
        } else if (!first) {
            buffer_char(buffer, ' ');
            column++;
        }
        buffer_append(buffer, text, length);
        column += width;
        text += length + (text[length] != '\0');
    }
    buffer_char(buffer, '\n');
}

char *text_lower(Arena *arena, const char *text) {
    char *lower = text_slice(arena, text, strlen(text));
    for (char *at = lower; *at; at++)
        *at = lower_case(*at);
    return lower;
}
