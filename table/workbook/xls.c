/* The records of Excel 5 and 95 (BIFF5) and of Excel 97 to 2003 (BIFF8). Each is a type, a length and its data. */
#include "table/workbook/xls.h"

#include <math.h>
#include <string.h>

#include "base/encoding.h"

enum {
    FORMULA = 0x06,
    END = 0x0A,
    DATE_SYSTEM = 0x22,
    PASSWORD = 0x2F,
    CONTINUE = 0x3C,
    CODE_PAGE = 0x42,
    SHEET = 0x85,
    SHORT_NUMBERS = 0xBD,
    RICH_LABEL = 0xD6,
    STYLE = 0xE0,
    STRINGS = 0xFC,
    SHARED_LABEL = 0xFD,
    NUMBER = 0x203,
    LABEL = 0x204,
    BOOLEAN_OR_ERROR = 0x205,
    FORMULA_TEXT = 0x207,
    SHORT_NUMBER = 0x27E,
    NUMBER_FORMAT = 0x41E,
    BEGIN = 0x809
};
enum { BIFF8 = 0x600, WORKSHEET = 0, HIDDEN_BITS = 3 };
enum { TEXT_WIDE = 1, TEXT_PHONETIC = 4, TEXT_RICH = 8 };
enum { RESULT_TEXT, RESULT_BOOLEAN, RESULT_ERROR, RESULT_EMPTY };

typedef struct {
    Book *book;
    File stream;
    uint64_t at, end;    /* within the present record */
    uint64_t bytes_read; /* more than the stream has if sheets overlap */
    bool unicode;        /* else text is in the encoding */
    const char *encoding;
    Buffer text;
    Texts strings;
    Grid *sheet;
    int style; /* of the present cell */
    Formulas formulas;
    bool awaits_text;
    Entry awaiting; /* a formula whose result is in a later record */
} Reader;

static uint64_t next_record(Reader *reader) {
    uint64_t header = little_endian(reader->book, reader->stream, reader->end, 4);
    reader->at = reader->end + 4;
    reader->end = reader->at + (header >> 16);
    reader->bytes_read += 4 + (header >> 16);
    if (reader->bytes_read > reader->stream.length)
        book_damaged(reader->book, "its records overlap or end early");
    return header & 0xFFFF;
}

static uint64_t take(Reader *reader, size_t width) {
    if ((reader->at == reader->end && next_record(reader) != CONTINUE) || reader->at + width > reader->end)
        book_damaged(reader->book, "a record ends early");
    reader->at += width;
    return little_endian(reader->book, reader->stream, reader->at - width, width);
}

static void take_legacy_text(Reader *reader, uint64_t count) {
    bool is_ascii = true;
    while (count--) {
        uint64_t byte = take(reader, 1);
        is_ascii &= byte < 0x80;
        buffer_char(&reader->text, (char)(byte ? byte : ' '));
    }
    if (is_ascii)
        return;
    Arena *scratch = arena_new(reader->book->scratch);
    File raw = {reader->book->file.name, reader->text.text, reader->text.length};
    File decoded = file_decode(scratch, raw, reader->encoding);
    buffer_clear(&reader->text);
    buffer_text(&reader->text, decoded.bytes);
    arena_free(scratch);
}

/* Text may run on into the next record, which then says again whether its characters are wide. */
static void take_unicode_text(Reader *reader, uint64_t count) {
    uint64_t flags = take(reader, 1);
    unsigned long high_surrogate = 0;
    uint64_t trailing = flags & TEXT_RICH ? 4 * take(reader, 2) : 0;
    trailing += flags & TEXT_PHONETIC ? take(reader, 4) : 0;
    while (count--) {
        if (reader->at == reader->end)
            flags = take(reader, 1);
        unsigned long code = (unsigned long)take(reader, flags & TEXT_WIDE ? 2 : 1);
        if (code >> 10 == 0xDC00 >> 10 && high_surrogate)
            code = 0x10000 + ((high_surrogate & 0x3FF) << 10) + (code & 0x3FF);
        high_surrogate = code >> 10 == 0xD800 >> 10 ? code : 0;
        if (!high_surrogate)
            buffer_code_point(&reader->text, code ? code : ' ');
    }
    while (trailing--)
        take(reader, 1);
}

/* Valid until the next call. */
static const char *take_text(Reader *reader, size_t count_width) {
    uint64_t count = take(reader, count_width);
    buffer_clear(&reader->text);
    if (reader->unicode)
        take_unicode_text(reader, count);
    else
        take_legacy_text(reader, count);
    return reader->text.text;
}

static Entry with_number(Entry entry, uint64_t bits) {
    memcpy(&entry.number, &bits, sizeof entry.number);
    entry.kind = isfinite(entry.number) ? ENTRY_NUMBER : ENTRY_ERROR;
    entry.text = entry.kind == ENTRY_ERROR ? "#NUM!" : NULL;
    return entry;
}

/* 30 bits of a signed integer or of a double's top, and two that say which, and whether it is in hundredths. */
static Entry with_short_number(Entry entry, uint64_t bits) {
    bool in_hundredths = bits & 1, is_integer = bits & 2;
    entry = with_number(entry, is_integer ? 0 : bits >> 2 << 34);
    if (is_integer)
        entry.number = (double)(bits >> 2) - (bits >> 31 ? 0x1p30 : 0);
    entry.number /= in_hundredths ? 100 : 1;
    return entry;
}

static Entry with_flag(Entry entry, bool is_error, uint64_t code) {
    static const char *const errors[256] = {[0] = "#NULL!",  [7] = "#DIV/0!", [15] = "#VALUE!", [23] = "#REF!",
                                            [29] = "#NAME?", [36] = "#NUM!",  [42] = "#N/A"};
    entry.kind = is_error ? ENTRY_ERROR : ENTRY_TEXT;
    entry.text = is_error ? errors[code & 0xFF] : code & 0xFF ? "TRUE" : "FALSE";
    return entry;
}

static void put(Reader *reader, Entry entry) {
    book_put_styled(reader->book, reader->sheet, entry, reader->style);
}

static void stop_awaiting(Reader *reader, const char *text) {
    Entry entry = reader->awaiting;
    entry.kind = text ? ENTRY_TEXT : ENTRY_FORMULA_WITHOUT_VALUE;
    entry.text = text;
    if (reader->awaits_text)
        put(reader, entry);
    reader->awaits_text = false;
}

/* A result that is no number has its top 16 bits set, its kind in the first byte and its code in the third. */
static void read_formula(Reader *reader, Entry entry) {
    uint64_t bits = take(reader, 8), kind = bits & 0xFF;
    bool is_number = bits >> 48 != 0xFFFF;
    stop_awaiting(reader, NULL);
    reader->formulas.some_result |= is_number || kind != RESULT_EMPTY;
    if (is_number) {
        put(reader, with_number(entry, bits));
    } else if (kind == RESULT_EMPTY) {
        PUSH(reader->book->scratch, reader->formulas.placeholders, entry);
    } else if (kind == RESULT_TEXT) {
        reader->awaiting = entry;
        reader->awaits_text = true;
    } else {
        put(reader, with_flag(entry, kind != RESULT_BOOLEAN, bits >> 16));
    }
}

static void read_cell(Reader *reader, uint64_t type) {
    Entry entry = {.row = (int)take(reader, 2)};
    entry.column = (int)take(reader, 2);
    if (type == SHORT_NUMBERS) {
        for (; reader->at + 6 <= reader->end; entry.column++) {
            reader->style = (int)take(reader, 2);
            put(reader, with_short_number(entry, take(reader, 4)));
        }
        return;
    }
    reader->style = (int)take(reader, 2);
    if (type == FORMULA) {
        read_formula(reader, entry);
    } else if (type == NUMBER) {
        put(reader, with_number(entry, take(reader, 8)));
    } else if (type == SHORT_NUMBER) {
        put(reader, with_short_number(entry, take(reader, 4)));
    } else if (type == BOOLEAN_OR_ERROR) {
        uint64_t bits = take(reader, 2);
        put(reader, with_flag(entry, bits >> 8, bits));
    } else if (type == SHARED_LABEL) {
        uint64_t index = take(reader, 4);
        if (index >= (uint64_t)reader->strings.count)
            book_damaged(reader->book, "a cell's text is missing");
        entry.text = reader->strings.items[index];
        put(reader, entry);
    } else {
        entry.text = take_text(reader, 2);
        put(reader, entry);
    }
}

static bool holds_cells(uint64_t type) {
    return type == NUMBER || type == SHORT_NUMBER || type == SHORT_NUMBERS || type == FORMULA || type == SHARED_LABEL ||
           type == LABEL || type == RICH_LABEL || type == BOOLEAN_OR_ERROR;
}

/* Fills the reader's sheet from the records that follow. */
static void read_sheet(void *data) {
    Reader *reader = data;
    reader->formulas = (Formulas){0};
    reader->awaits_text = false;
    if (next_record(reader) != BEGIN)
        book_damaged(reader->book, "a sheet is missing");
    for (int depth = 1; depth;) {
        uint64_t type = next_record(reader);
        depth += (type == BEGIN) - (type == END); /* a chart nests its own records, with copies of cells */
        if (depth == 1 && type == FORMULA_TEXT)
            stop_awaiting(reader, take_text(reader, 2));
        else if (depth == 1 && holds_cells(type))
            read_cell(reader, type);
    }
    stop_awaiting(reader, NULL);
    book_settle_formulas(reader->book, reader->sheet, reader->formulas);
}

static const char *code_page_name(Arena *arena, uint64_t page) {
    enum { ASCII = 367, UTF_16 = 1200, MAC = 10000, OLD_MAC = 32768, OLD_WINDOWS = 32769, UTF_8 = 65001 };
    if (page == MAC || page == OLD_MAC)
        return "MACINTOSH";
    if (!page || page == ASCII || page == UTF_16 || page == OLD_WINDOWS)
        return "CP1252";
    return page == UTF_8 ? "UTF-8" : text_format(arena, "CP%d", (int)page);
}

static void read_strings(Reader *reader) {
    Arena *arena = reader->book->scratch;
    take(reader, 4); /* how often they are used */
    for (uint64_t count = take(reader, 4); count; count--) {
        if (reader->at == reader->end && little_endian(reader->book, reader->stream, reader->end, 2) != CONTINUE)
            return; /* some programs overstate the count */
        PUSH(arena, reader->strings, text_copy(arena, take_text(reader, 2)));
    }
}

static void read_number_format(Reader *reader) {
    int number = (int)take(reader, 2);
    const char *code = take_text(reader, reader->unicode ? 2 : 1);
    formats_define(reader->book->scratch, &reader->book->formats, number, code);
}

static void read_style(Reader *reader) {
    take(reader, 2); /* its font */
    formats_add_style(reader->book->scratch, &reader->book->formats, (int)take(reader, 2));
}

void xls_read(Book *book, File stream) {
    const char *encoding = book->settings.encoding;
    Reader reader = {
        .book = book, .stream = stream, .encoding = encoding ? encoding : "CP1252", .text = buffer_new(book->scratch)};
    uint64_t first = next_record(&reader);
    if (first != BEGIN && (first & 0xFF) == (BEGIN & 0xFF))
        book_unreadable(book, "a workbook from before Excel 5");
    if (first != BEGIN)
        book_damaged(book, "its first record is missing");
    reader.unicode = take(&reader, 2) >= BIFF8;
    VECTOR(uint64_t) starts = {0};
    for (uint64_t type; (type = next_record(&reader)) != END;) {
        if (type == PASSWORD) {
            book_encrypted(book);
        } else if (type == CODE_PAGE && !encoding) {
            reader.encoding = code_page_name(book->scratch, take(&reader, 2));
        } else if (type == STRINGS) {
            read_strings(&reader);
        } else if (type == NUMBER_FORMAT) {
            read_number_format(&reader);
        } else if (type == STYLE) {
            read_style(&reader);
        } else if (type == DATE_SYSTEM) {
            book->formats.counts_from_1904 = take(&reader, 2) != 0;
        } else if (type == SHEET) {
            uint64_t start = take(&reader, 4), visibility_and_kind = take(&reader, 2);
            if (visibility_and_kind >> 8 != WORKSHEET)
                continue;
            book_add_sheet(book, take_text(&reader, 1))->hidden = visibility_and_kind & HIDDEN_BITS;
            PUSH(book->scratch, starts, start);
        }
    }
    for (int i = 0; i < starts.count; i++) {
        reader.sheet = book->grids.items[i];
        reader.end = starts.items[i];
        if (book_wants(book, reader.sheet))
            book_try_sheet(book, reader.sheet, read_sheet, &reader);
    }
}
