/* Detects a text file's encoding and converts it to UTF-8. */
#include "base/encoding.h"

#include <string.h>

#include "base/system/system.h"

/* Told by a byte-order mark, or by the zero bytes of the first two characters. */
static const char *wide_encoding(File file) {
    const char *start = file.bytes;
    if (file.length < 4)
        return NULL;
    if (memcmp(start, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (memcmp(start, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (text_starts_with(start, "\xFF\xFE") || (start[0] && !start[1] && !start[3]))
        return "UTF-16LE";
    if (text_starts_with(start, "\xFE\xFF") || (!start[0] && start[1] && !start[2]))
        return "UTF-16BE";
    return NULL;
}

/* By the length of a character: its least code point, and the bits that mark its first byte. */
static const unsigned long least_code[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
static const unsigned char first_mark[] = {[1] = 0x00, [2] = 0xC0, [3] = 0xE0, [4] = 0xF0, [5] = 0xF8};

unsigned long utf8_code_point(const char *text, size_t length) {
    unsigned long code = (unsigned char)text[0] ^ first_mark[length];
    for (size_t i = 1; i < length; i++)
        code = code << 6 | ((unsigned char)text[i] & 0x3FU);
    return code;
}

static bool xml_allows(unsigned long code) {
    bool is_surrogate = code >= 0xD800 && code < 0xE000;
    return !is_surrogate && code != 0xFFFE && code != 0xFFFF && code <= LAST_CODE_POINT;
}

size_t utf8_length(const char *text) {
    unsigned char first = (unsigned char)*text;
    if (first < 0x80)
        return 1;
    if (first < first_mark[2] || first >= first_mark[5])
        return 0;
    size_t length = 2;
    while (first >= first_mark[length + 1])
        length++;
    for (size_t i = 1; i < length; i++)
        if (!utf8_continues(text[i]))
            return 0;
    unsigned long code = utf8_code_point(text, length);
    return code >= least_code[length] && xml_allows(code) ? length : 0;
}

void buffer_code_point(Buffer *buffer, unsigned long code) {
    int length = 1;
    while (length < 4 && code >= least_code[length + 1])
        length++;
    int shift = 6 * (length - 1); /* each later byte holds six bits */
    buffer_char(buffer, (char)(first_mark[length] | code >> shift));
    for (shift -= 6; shift >= 0; shift -= 6)
        buffer_char(buffer, (char)(0x80 | (code >> shift & 0x3F)));
}

/* A few stray bytes among many well-formed characters mean damaged UTF-8, and no code page. */
static bool is_utf8(File file) {
    size_t wide = 0, stray = 0, first_stray = 0;
    for (size_t at = 0, length; at < file.length; at += length ? length : 1) {
        length = utf8_length(file.bytes + at);
        if (length > 1)
            wide++;
        if (!length && stray++ == 0)
            first_stray = at;
    }
    if (stray && wide > 3 * stray)
        fail(STATUS_BAD_INPUT,
             CODE("bad-encoding") PLACE("%s") ": byte %zu is not UTF-8, though the rest is" ADVICE
                                              "; retype that character",
             file.name, first_stray + 1);
    return !stray;
}

static File converted(Arena *arena, File file, const char *encoding, bool guessed) {
    Buffer text = buffer_new(arena);
    size_t valid;
    if (!system_decode(&text, encoding, file.bytes, file.length, &valid))
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") PLACE("%s") ": there is no encoding %s" ADVICE
                                             "; name one such as WINDOWS-1251, ISO-8859-2 or CP932",
             file.name, encoding);
    if (valid < file.length)
        fail(STATUS_BAD_INPUT,
             CODE("bad-encoding") PLACE("%s") ": byte %zu is not %s text" ADVICE
                                              "; save the file as UTF-8, or give a SAM's " SETTING("encoding"),
             file.name, valid + 1, guessed ? "UTF-8 or Windows-1252" : encoding);
    return (File){.name = file.name, .bytes = text.text, .length = text.length};
}

static File without_marks(Arena *arena, File file) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF", end_mark_of_dos = '\x1A';
    while (text_starts_with(file.bytes, byte_order_mark)) {
        file.bytes += strlen(byte_order_mark);
        file.length -= strlen(byte_order_mark);
    }
    if (file.length && file.bytes[file.length - 1] == end_mark_of_dos)
        file.length--;
    file.bytes = text_slice(arena, file.bytes, file.length);
    return file;
}

File file_decode(Arena *arena, File file, const char *encoding) {
    if (!encoding)
        encoding = wide_encoding(file);
    bool guessed = !encoding && !is_utf8(file);
    if (guessed)
        encoding = "WINDOWS-1252";
    if (encoding)
        file = converted(arena, file, encoding, guessed);
    if (memchr(file.bytes, '\0', file.length))
        fail(STATUS_BAD_INPUT,
             CODE("unsupported-format") PLACE("%s") ": this is neither text nor a workbook" ADVICE
                                                    "; save it as CSV or xlsx",
             file.name);
    if (guessed)
        warning(CODE("guessed-encoding") PLACE("%s") " is not UTF-8, so it is read as Windows-1252" ADVICE
                                                     "; if names look wrong, save it as UTF-8",
                file.name);
    return without_marks(arena, file);
}
