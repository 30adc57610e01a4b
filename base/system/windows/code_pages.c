/* Decodes text on Windows, which has no iconv, under the names that iconv gives to encodings. */
#ifdef _WIN32
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/system/windows/wide.h"

enum { UTF_16LE = 1200, UTF_16BE = 1201, UTF_32LE = 12000, UTF_32BE = 12001, ISO_8859 = 28590, LONGEST_CHARACTER = 4 };

/* Windows' number for an encoding, or 0. */
static UINT code_page_named(Arena *arena, const char *encoding) {
    static const struct {
        const char *name;
        UINT page;
    } names[] = {{"utf8", CP_UTF8},     {"utf16", UTF_16LE},   {"utf16le", UTF_16LE},    {"utf16be", UTF_16BE},
                 {"utf32le", UTF_32LE}, {"utf32be", UTF_32BE}, {"latin1", ISO_8859 + 1}, {"latin2", ISO_8859 + 2},
                 {"ascii", 20127},      {"koi8r", 20866},      {"koi8u", 21866},         {"macintosh", 10000},
                 {"shiftjis", 932},     {"sjis", 932},         {"eucjp", 20932},         {"euckr", 949},
                 {"gbk", 936},          {"gb2312", 936},       {"gb18030", 54936},       {"big5", 950},
                 {"tis620", 874}};
    static const struct {
        const char *prefix;
        UINT first_page;
    } families[] = {{"windows", 0}, {"cp", 0}, {"ibm", 0}, {"iso8859", ISO_8859}};
    Buffer name = buffer_new(arena);
    for (const char *at = text_lower(arena, encoding); *at; at++)
        if (*at != '-' && *at != '_')
            buffer_char(&name, *at);
    for (int i = 0; i < COUNT_OF(names); i++)
        if (text_equal(name.text, names[i].name))
            return names[i].page;
    for (int i = 0; i < COUNT_OF(families); i++) {
        if (!text_starts_with(name.text, families[i].prefix))
            continue;
        char *end;
        UINT page = families[i].first_page + (UINT)strtoul(name.text + strlen(families[i].prefix), &end, 10);
        return !*end && IsValidCodePage(page) ? page : 0;
    }
    return 0;
}

static unsigned long read_unit(const unsigned char *at, size_t width, bool big_endian) {
    unsigned long unit = 0;
    for (size_t i = 0; i < width; i++)
        unit = unit << 8 | at[big_endian ? i : width - 1 - i];
    return unit;
}

/* These append one character and return its length, or return 0 if there is none here. */
static size_t decode_unicode(Buffer *text, UINT page, const unsigned char *at, size_t left) {
    size_t width = page == UTF_16LE || page == UTF_16BE ? 2 : 4;
    bool big_endian = page == UTF_16BE || page == UTF_32BE;
    if (left < width)
        return 0;
    unsigned long code = read_unit(at, width, big_endian);
    if (width == 2 && left >= 4 && IS_SURROGATE_PAIR(code, read_unit(at + 2, 2, big_endian))) {
        wchar_t pair[] = {(wchar_t)code, (wchar_t)read_unit(at + 2, 2, big_endian)};
        buffer_wide(text, pair, 2);
        return 4;
    }
    if (IS_HIGH_SURROGATE(code) || IS_LOW_SURROGATE(code) || code > LAST_CODE_POINT)
        return 0;
    buffer_code_point(text, code);
    return width;
}

static size_t decode_in_page(Buffer *text, UINT page, const unsigned char *at, size_t left) {
    if (*at < 0x80) {
        buffer_char(text, (char)*at);
        return 1;
    }
    for (size_t length = 1; length <= left && length <= LONGEST_CHARACTER; length++) {
        wchar_t wide[2];
        int count = MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, (const char *)at, (int)length, wide, 2);
        if (!count)
            continue;
        bool unassigned = page >= 1250 && page <= 1258 && wide[0] < 0xA0; /* Windows passes these as controls */
        if (unassigned)
            return 0;
        buffer_wide(text, wide, (size_t)count);
        return length;
    }
    return 0;
}

bool system_decode(Buffer *text, const char *encoding, const char *bytes, size_t length, size_t *valid) {
    UINT page = code_page_named(text->arena, encoding);
    if (!page)
        return false;
    if (page == UTF_16LE && text_starts_with(bytes, "\xFE\xFF"))
        page = UTF_16BE;
    bool is_unicode = page == UTF_16LE || page == UTF_16BE || page == UTF_32LE || page == UTF_32BE;
    size_t taken = 1;
    for (*valid = 0; *valid < length && taken; *valid += taken) {
        const unsigned char *at = (const unsigned char *)bytes + *valid;
        size_t left = length - *valid;
        taken = is_unicode ? decode_unicode(text, page, at, left) : decode_in_page(text, page, at, left);
    }
    return true;
}
#endif
