/* Excel 5 to 2003: BIFF records in a stream of a compound file ([MS-XLS] and [MS-CFB]). */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/encoding.h"
#include "sam/format/grid.h"

enum {
    FORMULA = 0x06,
    END_OF_SHEET = 0x0A,
    PASSWORD = 0x2F,
    CONTINUE = 0x3C,
    SHEET_NAME = 0x85,
    MANY_SHORT_NUMBERS = 0xBD,
    RICH_LABEL = 0xD6,
    STRING_TABLE = 0xFC,
    SHARED_LABEL = 0xFD,
    NUMBER = 0x203,
    LABEL = 0x204,
    BOOLEAN_OR_ERROR = 0x205,
    FORMULA_TEXT = 0x207,
    SHORT_NUMBER = 0x27E,
    START_OF_SHEET = 0x809
};

#define END_OF_CHAIN 0xFFFFFFFAU /* and above */

static _Noreturn void damaged(File file) {
    fail(STATUS_BAD_INPUT, "%s: the workbook is cut short or damaged; save it again as xlsx", file.name);
}

static uint64_t little_endian(File file, size_t at, size_t width) {
    if (at > file.length || width > file.length - at)
        damaged(file);
    uint64_t value = 0;
    while (width--)
        value = value << 8 | (unsigned char)file.bytes[at + width];
    return value;
}

static void append_sector(Buffer *out, File store, uint64_t sector, size_t size) {
    if (sector * size >= store.length || out->length > store.length)
        damaged(store);
    size_t left = store.length - sector * size;
    buffer_append(out, store.bytes + sector * size, left < size ? left : size);
}

static File follow_chain(Arena *arena, File store, File table, uint64_t sector, size_t size) {
    Buffer out = buffer_new(arena);
    for (; sector < END_OF_CHAIN; sector = little_endian(table, 4 * sector, 4))
        append_sector(&out, store, sector, size);
    return (File){store.name, out.text, out.length};
}

static File allocation_table(Arena *arena, File file, File store, size_t size) {
    Buffer table = buffer_new(arena);
    uint64_t next = little_endian(file, 68, 4), count = little_endian(file, 44, 4);
    for (size_t at = 76, end = 512; count--; at += 4) {
        if (at == end) {
            at = (next + 1) * size;
            end = at + size - 4;
            next = little_endian(file, end, 4);
        }
        append_sector(&table, store, little_endian(file, at, 4), size);
    }
    return (File){file.name, table.text, table.length};
}

static File workbook_stream(Arena *arena, File file) {
    size_t size = little_endian(file, 30, 2) == 12 ? 4096 : 512;
    little_endian(file, size, 1);
    File store = {file.name, file.bytes + size, file.length - size}, table = allocation_table(arena, file, store, size);
    File directory = follow_chain(arena, store, table, little_endian(file, 48, 4), size), found = {0};
    for (size_t at = 0; at + 128 <= directory.length; at += 128) {
        bool newer = memcmp(directory.bytes + at, "W\0o\0r\0k\0b\0o\0o\0k\0\0", 18) == 0;
        if (!newer && (found.bytes || memcmp(directory.bytes + at, "B\0o\0o\0k\0\0", 10) != 0))
            continue;
        uint64_t start = little_endian(directory, at + 116, 4), length = little_endian(directory, at + 120, 4);
        if (length >= little_endian(file, 56, 4))
            found = follow_chain(arena, store, table, start, size);
        else /* a short stream lies in small sectors, inside the root's stream */
            found = follow_chain(arena, follow_chain(arena, store, table, little_endian(directory, 116, 4), size),
                                 follow_chain(arena, store, table, little_endian(file, 60, 4), size), start, 64);
        if (found.length < length)
            damaged(file);
        if (newer)
            break;
    }
    if (!found.bytes)
        fail(STATUS_BAD_INPUT, "%s is encrypted or is no workbook; save it as xlsx without a password", file.name);
    return found;
}

typedef struct {
    Arena *arena;
    File stream;
    size_t at, end; /* within the present record */
    bool unicode;
    Texts strings;
    Entry awaiting_text;
} Reader;

static uint64_t next_record(Reader *reader) {
    uint64_t type = little_endian(reader->stream, reader->end, 2);
    reader->at = reader->end + 4;
    reader->end = reader->at + little_endian(reader->stream, reader->end + 2, 2);
    return type;
}

static uint64_t take(Reader *reader, size_t width) {
    if ((reader->at >= reader->end && next_record(reader) != CONTINUE) || reader->at + width > reader->end)
        damaged(reader->stream);
    reader->at += width;
    return little_endian(reader->stream, reader->at - width, width);
}

/* Text may run on into the next record, which then says again whether its characters are wide. */
static const char *take_text(Reader *reader, size_t count_width) {
    uint64_t count = take(reader, count_width), flags = reader->unicode ? take(reader, 1) : 0;
    uint64_t skipped = flags & 8 ? 4 * take(reader, 2) : 0, high = 0;
    skipped += flags & 4 ? take(reader, 4) : 0;
    Buffer text = buffer_new(reader->arena);
    while (count--) {
        if (reader->at == reader->end && reader->unicode)
            flags = take(reader, 1);
        uint64_t code = take(reader, flags & 1 ? 2 : 1);
        if (code >= 0xD800 && code < 0xDC00)
            high = code;
        else
            buffer_code_point(&text, code >= 0xDC00 && code < 0xE000 && high
                                         ? 0x10000 + ((high & 0x3FF) << 10) + (code & 0x3FF)
                                     : code ? code
                                            : ' ');
    }
    while (skipped--)
        take(reader, 1);
    return text.text;
}

static Entry number_entry(Entry entry, uint64_t bits) {
    memcpy(&entry.number, &bits, sizeof entry.number);
    entry.kind = isfinite(entry.number) ? ENTRY_NUMBER : ENTRY_ERROR;
    entry.text = entry.kind == ENTRY_ERROR ? "#NUM!" : NULL;
    return entry;
}

/* 30 bits of an integer or of a double's top, perhaps in hundredths. */
static Entry short_number_entry(Entry entry, uint64_t bits) {
    entry = number_entry(entry, bits & 2 ? 0 : (bits & ~(uint64_t)3) << 32);
    if (bits & 2)
        entry.number = (double)(bits >> 2) - (bits >> 31 ? 0x1p30 : 0);
    entry.number /= bits & 1 ? 100 : 1;
    return entry;
}

static Entry flag_entry(Entry entry, bool is_error, uint64_t code) {
    static const char *const errors[] = {
        [7] = "#DIV/0!", [15] = "#VALUE!", [23] = "#REF!", [29] = "#NAME?", [36] = "#NUM!", [42] = "#N/A"};
    entry.kind = is_error ? ENTRY_ERROR : ENTRY_TEXT;
    entry.text = !is_error                                 ? (code ? "TRUE" : "FALSE")
                 : code < COUNT_OF(errors) && errors[code] ? errors[code]
                                                           : "#NULL!";
    return entry;
}

static void add(Grid *grid, Entry entry) {
    grid_add(grid, entry, entry.text ? strlen(entry.text) : 0);
}

static void read_cell(Reader *reader, Grid *grid, uint64_t type) {
    Entry entry = {.row = (int)take(reader, 2)};
    entry.column = (int)take(reader, 2);
    for (; type == MANY_SHORT_NUMBERS && reader->at + 6 <= reader->end; entry.column++)
        add(grid, short_number_entry(entry, take(reader, 6) >> 16));
    if (type == MANY_SHORT_NUMBERS)
        return;
    take(reader, 2); /* its format */
    if (type == LABEL || type == RICH_LABEL) {
        entry.text = take_text(reader, 2);
        add(grid, entry);
        return;
    }
    uint64_t bits = take(reader, type == NUMBER || type == FORMULA ? 8 : type == BOOLEAN_OR_ERROR ? 2 : 4);
    if (type == SHARED_LABEL && bits >= (uint64_t)reader->strings.count)
        damaged(reader->stream);
    if (type == SHARED_LABEL)
        add(grid, (Entry){entry.row, entry.column, ENTRY_TEXT, 0, reader->strings.items[bits]});
    else if (type == SHORT_NUMBER)
        add(grid, short_number_entry(entry, bits));
    else if (type == BOOLEAN_OR_ERROR)
        add(grid, flag_entry(entry, bits >> 8, bits & 0xFF));
    else if (type == NUMBER || bits >> 48 != 0xFFFF)
        add(grid, number_entry(entry, bits));
    else if ((bits & 0xFF) == 0)
        reader->awaiting_text = entry;
    else if ((bits & 0xFF) < 3)
        add(grid, flag_entry(entry, (bits & 0xFF) == 2, bits >> 16 & 0xFF));
}

static void read_sheet(Reader *reader, Grid *grid, size_t start) {
    reader->end = start;
    for (int depth = 0;;) {
        uint64_t type = next_record(reader);
        depth += (type == START_OF_SHEET) - (type == END_OF_SHEET); /* a chart nests its own */
        if (depth <= 0)
            return;
        if (depth == 1 && type == FORMULA_TEXT) {
            reader->awaiting_text.text = take_text(reader, 2);
            add(grid, reader->awaiting_text);
        } else if (depth == 1 &&
                   (type == FORMULA || type == MANY_SHORT_NUMBERS || type == RICH_LABEL || type == SHARED_LABEL ||
                    type == SHORT_NUMBER || (type >= NUMBER && type <= BOOLEAN_OR_ERROR))) {
            read_cell(reader, grid, type);
        }
    }
}

Grids xls_grids(Arena *arena, File file) {
    Reader reader = {arena, workbook_stream(arena, file)};
    if (next_record(&reader) != START_OF_SHEET)
        damaged(file);
    reader.unicode = take(&reader, 2) >= 0x600;
    Grids grids = {0};
    VECTOR(size_t) starts = {0};
    for (uint64_t type; (type = next_record(&reader)) != END_OF_SHEET;) {
        if (type == PASSWORD)
            fail(STATUS_BAD_INPUT, "%s is encrypted; save it without a password", file.name);
        if (type == SHEET_NAME) {
            PUSH(arena, starts, take(&reader, 6) & 0xFFFFFFFFU);
            PUSH(arena, grids, grid_new(arena, file.name, take_text(&reader, 1)));
        }
        for (uint64_t count = type == STRING_TABLE ? take(&reader, 8) >> 32 : 0; count; count--)
            PUSH(arena, reader.strings, take_text(&reader, 2));
    }
    for (int i = 0; i < starts.count; i++)
        read_sheet(&reader, grids.items[i], starts.items[i]);
    return grids;
}
