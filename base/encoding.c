/* Detects a text file's encoding and converts it to UTF-8. */
#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static void close_converter(void *converter) {
    iconv_close(converter);
}

/* Returns how many bytes of the file could be converted. */
static size_t convert(Arena *arena, File file, const char *encoding, Buffer *text) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1) { // NOLINT(performance-no-int-to-ptr)
        if (errno == ENOMEM)
            fail_out_of_memory();
        fail(STATUS_BAD_INPUT, "%s: there is no encoding %s; iconv -l lists them", file.name, encoding);
    }
    arena_defer(arena, close_converter, converter);
    char *from = (char *)file.bytes, chunk[4096];
    for (size_t left = file.length; left;) {
        char *to = chunk;
        size_t room = sizeof chunk;
        bool stuck = iconv(converter, &from, &left, &to, &room) == (size_t)-1 && errno != E2BIG;
        buffer_append(text, chunk, sizeof chunk - room);
        if (stuck)
            break;
    }
    return (size_t)(from - file.bytes);
}

static const char *wide_encoding(File file) {
    const unsigned char *start = (const unsigned char *)file.bytes;
    if (file.length < 4)
        return NULL;
    if (memcmp(start, "\xFF\xFE\0\0", 4) == 0 || memcmp(start, "\0\0\xFE\xFF", 4) == 0)
        return start[0] ? "UTF-32LE" : "UTF-32BE";
    if ((start[0] == 0xFF && start[1] == 0xFE) || (start[0] && !start[1] && !start[3]))
        return "UTF-16LE";
    return (start[0] == 0xFE && start[1] == 0xFF) || (!start[0] && start[1] && !start[2]) ? "UTF-16BE" : NULL;
}

size_t utf8_length(const char *text) {
    const unsigned char *at = (const unsigned char *)text;
    if (*at < 0x80)
        return 1;
    size_t length = *at >= 0xF0 ? 4 : *at >= 0xE0 ? 3 : 2;
    unsigned long code = *at & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3FU);
    }
    static const unsigned long least[] = {0, 0, 0x80, 0x800, 0x10000};
    bool allowed = code < 0xD800 || (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code <= 0x10FFFF);
    return *at >= 0xC0 && *at < 0xF8 && code >= least[length] && allowed ? length : 0;
}

void buffer_code_point(Buffer *buffer, unsigned long code) {
    int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    buffer_char(buffer, (char)(more ? (0xFF80U >> more & 0xFF) | code >> 6 * more : code));
    while (more--)
        buffer_char(buffer, (char)(0x80 | (code >> 6 * more & 0x3F)));
}

/* A few stray bytes among many well-formed characters mean damaged UTF-8, and no code page. */
static bool is_utf8(File file) {
    size_t wide = 0, stray = 0, first_stray = 0;
    for (size_t at = 0, length; at < file.length; at += length ? length : 1) {
        length = utf8_length(file.bytes + at);
        wide += length > 1;
        if (!length && !stray++)
            first_stray = at;
    }
    if (stray && wide > 3 * stray)
        fail(STATUS_BAD_INPUT, "%s: byte %zu is not UTF-8, though the rest is; retype that character", file.name,
             first_stray + 1);
    return !stray;
}

File file_decode(Arena *arena, File file, const char *encoding) {
    if (!encoding)
        encoding = wide_encoding(file);
    bool guessed = !encoding && !is_utf8(file);
    if (guessed)
        encoding = "WINDOWS-1252";
    if (encoding) {
        Buffer text = buffer_new(arena);
        size_t converted = convert(arena, file, encoding, &text);
        if (converted < file.length)
            fail(STATUS_BAD_INPUT, "%s: byte %zu is not %s text; save the file as UTF-8, or give a SAM's --encoding",
                 file.name, converted + 1, guessed ? "UTF-8 or Windows-1252" : encoding);
        file = (File){file.name, text.text, text.length};
    }
    if (memchr(file.bytes, '\0', file.length))
        fail(STATUS_BAD_INPUT, "%s: this is neither text nor a workbook; save it as CSV or xlsx", file.name);
    if (guessed)
        warning("%s is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8", file.name);
    while (strncmp(file.bytes, "\xEF\xBB\xBF", 3) == 0)
        file = (File){file.name, file.bytes + 3, file.length - 3};
    file.length -= file.length && file.bytes[file.length - 1] == '\x1A'; /* the end mark of DOS */
    return (File){file.name, text_slice(arena, file.bytes, file.length), file.length};
}
