/* Checksums would stop nearly every change to a zip archive before the XML parsers. So an input that is no archive is
 * packed into one: it lists members, each as a form feed, its name, a line end and its content. */
#include "table/workbook/workbook.h"

#include <string.h>

#include "table/read.h"
#include "tests/fuzz/fuzz.h"

static uint32_t checksum(const char *bytes, size_t length) {
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < length; i++) {
        crc ^= (unsigned char)bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (0xEDB88320U * (crc & 1));
    }
    return ~crc;
}

static void put(Buffer *out, uint64_t number, int width) {
    for (; width--; number >>= 8)
        buffer_char(out, (char)number);
}

/* What a member's header shares with its line in the directory. It is stored unpacked. */
static void describe(Buffer *out, File member, uint32_t crc) {
    put(out, 20, 2); /* the version needed */
    put(out, 0, 8);  /* flags, method, time and date */
    put(out, crc, 4);
    put(out, member.length, 4);
    put(out, member.length, 4);
    put(out, strlen(member.name), 4);
}

static void add_member(Buffer *zip, Buffer *directory, File member) {
    uint32_t crc = checksum(member.bytes, member.length);
    buffer_text(directory, "PK\1\2");
    put(directory, 20, 2);
    describe(directory, member, crc);
    put(directory, 0, 10); /* comment, disk and attributes */
    put(directory, zip->length, 4);
    buffer_text(directory, member.name);
    buffer_text(zip, "PK\3\4");
    describe(zip, member, crc);
    buffer_text(zip, member.name);
    buffer_append(zip, member.bytes, member.length);
}

static File packed(Arena *arena, File listing) {
    Buffer zip = buffer_new(arena), directory = buffer_new(arena);
    Texts members = text_split(arena, listing.bytes, '\f');
    for (int i = 0; i < members.count; i++) {
        const char *name = members.items[i], *end = name + strcspn(name, "\n"), *content = end + (*end != '\0');
        add_member(&zip, &directory, (File){text_slice(arena, name, (size_t)(end - name)), content, strlen(content)});
    }
    size_t start = zip.length;
    buffer_append(&zip, directory.text, directory.length);
    buffer_text(&zip, "PK\5\6");
    put(&zip, 0, 4);
    put(&zip, (uint64_t)members.count, 2);
    put(&zip, (uint64_t)members.count, 2);
    put(&zip, directory.length, 4);
    put(&zip, start, 4);
    put(&zip, 0, 2);
    return (File){listing.name, zip.text, zip.length};
}

static void parse(Arena *arena, File file) {
    if (*file.bytes == '\f')
        file = packed(arena, file);
    if (file_is_workbook(file))
        grids_read(arena, file, (GridSettings){0});
}
