/* Turns the XML of an xlsx file's shared strings and sheets into entries. */
#include "table/workbook/xlsx_cells.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/number.h"
#include "table/workbook/xlsx_styles.h"

typedef enum { TYPE_NUMBER, TYPE_SHARED, TYPE_TEXT, TYPE_INLINE, TYPE_DATE, TYPE_BOOLEAN, TYPE_ERROR, TYPES } CellType;
static const char *const type_names[TYPES] = {"n", "s", "str", "inlineStr", "d", "b", "e"};

enum { STRING_DEPTH = 1, ROW_DEPTH = 2, CELL_DEPTH = 3 };

typedef struct {
    XlsxContent *content;
    Grid *sheet; /* NULL while reading the shared text */
    int row, column, style;
    CellType type;
    int skipped_depth; /* of an open element that is no part of the value, as phonetic runs and extensions are not; or 0
                        */
    bool in_data, gathering, has_formula, has_value;
    Buffer text, plain;
    Formulas formulas;
} Reader;

bool xlsx_is_true(const char *flag) {
    return text_equal(flag, "1") || text_equal(flag, "true");
}

bool xlsx_is_escape(const char *text) {
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789ABCDEFabcdef") == 4 && text[6] == '_';
}

enum { ESCAPE_LENGTH = sizeof "_x000D_" - 1 };

static unsigned long escaped_code(const char *text) {
    return xlsx_is_escape(text) ? strtoul(text + 2, NULL, 16) : 0;
}

/* Appends the character of an escape, or of two that are the halves of a UTF-16 pair, and returns what follows. */
static const char *decode_escape(Buffer *plain, const char *at) {
    enum { HIGH_HALF = 0xD800, LOW_HALF = 0xDC00, HALF_BITS = 0x3FF, REPLACEMENT = 0xFFFD };
    unsigned long code = escaped_code(at), next = escaped_code(at + ESCAPE_LENGTH);
    if (code - HIGH_HALF <= HALF_BITS && next - LOW_HALF <= HALF_BITS) {
        code = 0x10000 + ((code & HALF_BITS) << 10) + (next & HALF_BITS);
        at += ESCAPE_LENGTH;
    } else if (code >= HIGH_HALF && code <= LOW_HALF + HALF_BITS) {
        code = REPLACEMENT;
    }
    buffer_code_point(plain, code ? code : ' ');
    return at + ESCAPE_LENGTH;
}

/* The text gathered, valid until the next call. */
static const char *unescaped(Reader *reader) {
    if (!strchr(reader->text.text, '_'))
        return reader->text.text;
    buffer_clear(&reader->plain);
    for (const char *at = reader->text.text; *at;)
        if (xlsx_is_escape(at))
            at = decode_escape(&reader->plain, at);
        else
            buffer_char(&reader->plain, *at++);
    return reader->plain.text;
}

static bool parse_padded(const char *text, double *number) {
    if (number_parse(text, number))
        return true;
    const char *end = number_scan(text + strspn(text, " \t\r\n"), number);
    return end && !end[strspn(end, " \t\r\n")];
}

static int whole_number(const Reader *reader, const char *text, int least, int most, const char *fault) {
    double number;
    if (!parse_padded(text, &number) || number < least || number > most || number != floor(number))
        book_damaged(reader->content->book, fault);
    return (int)number;
}

/* A row or cell without a place follows the one before. */
static void open_row(Reader *reader, const XmlTag *tag) {
    const char *number = xml_attribute(tag, "r");
    if (number)
        reader->row = whole_number(reader, number, 1, MOST_ROWS, "a row has no place") - 1;
    else
        reader->row += reader->row < MOST_ROWS;
    reader->column = -1;
}

/* The commonest names have one letter, and are met millions of times. */
static bool is_letter(const char *name, char letter) {
    return name[0] == letter && !name[1];
}

static const char *attribute_lettered(const XmlTag *tag, char letter) {
    for (int i = 0; i < tag->attribute_count; i++)
        if (is_letter(tag->attributes[i].name, letter))
            return tag->attributes[i].value;
    return NULL;
}

static void open_cell(Reader *reader, const XmlTag *tag) {
    const char *place = attribute_lettered(tag, 'r'), *type_name = attribute_lettered(tag, 't');
    const char *end = place ? scan_cell_reference(place, &reader->row, &reader->column) : "";
    int type = type_name ? text_position(type_names, TYPES, type_name) : TYPE_NUMBER;
    if (!end || *end || type < 0)
        book_damaged(reader->content->book, "a cell has no place or type");
    reader->column += !place && reader->column < MOST_COLUMNS;
    reader->type = (CellType)type;
    bool style_matters = type == TYPE_NUMBER && reader->content->book->formats.has_meanings;
    reader->style = style_matters ? xlsx_style_number(attribute_lettered(tag, 's')) : 0;
    reader->has_formula = reader->has_value = false;
    buffer_clear(&reader->text);
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    const char *name = tag->name;
    if (tag->depth == 1) {
        reader->in_data = text_equal(name, reader->sheet ? "sheetData" : "si");
    } else if (!reader->in_data || reader->skipped_depth) {
        return;
    } else if (reader->sheet && tag->depth == CELL_DEPTH && is_letter(name, 'c')) {
        open_cell(reader, tag);
    } else if (is_letter(name, 'v') || is_letter(name, 't')) {
        if (*name == 't' && reader->type == TYPE_INLINE && !reader->has_value)
            buffer_clear(&reader->text); /* some programs give the text as a value too */
        reader->gathering = true;
        reader->has_value |= *name == 't' || reader->type != TYPE_INLINE;
    } else if (reader->sheet && tag->depth == ROW_DEPTH && text_equal(name, "row")) {
        open_row(reader, tag);
    } else if (tag->depth >= (reader->sheet ? CELL_DEPTH : STRING_DEPTH) && !is_letter(name, 'r') &&
               !text_equal(name, "is")) {
        reader->has_formula |= is_letter(name, 'f');
        reader->skipped_depth = tag->depth;
    }
}

static void on_text(void *data, const char *text, size_t length) {
    Reader *reader = data;
    if (reader->gathering)
        book_gather(reader->content->book, &reader->text, text, length);
}

static Entry cell_entry(Reader *reader) {
    Entry entry = {.row = reader->row, .column = reader->column, .kind = ENTRY_TEXT};
    const char *text = reader->text.text;
    const Texts *strings = &reader->content->strings;
    bool may_be_empty = reader->has_value && (reader->type == TYPE_TEXT || reader->type == TYPE_INLINE);
    if (reader->type == TYPE_ERROR || (reader->type == TYPE_DATE && *text)) {
        entry.kind = reader->type == TYPE_ERROR ? ENTRY_ERROR : ENTRY_DATE;
        entry.text = text;
        return entry;
    }
    if (!*text)
        entry.kind = reader->has_formula && !may_be_empty ? ENTRY_FORMULA_WITHOUT_VALUE : ENTRY_TEXT;
    else if (reader->type == TYPE_NUMBER && parse_padded(text, &entry.number))
        entry.kind = ENTRY_NUMBER;
    else if (reader->type == TYPE_SHARED)
        entry.text = strings->items[whole_number(reader, text, 0, strings->count - 1, "a cell's text is missing")];
    else if (reader->type == TYPE_BOOLEAN)
        entry.text = xlsx_is_true(text) ? "TRUE" : "FALSE";
    else
        entry.text = unescaped(reader);
    return entry;
}

static void close_cell(Reader *reader) {
    Book *book = reader->content->book;
    if (reader->type == TYPE_NUMBER && !reader->text.length && !reader->has_formula)
        return; /* it has only a style */
    Entry entry = cell_entry(reader);
    bool is_zero = entry.kind == ENTRY_NUMBER && entry.number == 0;
    if (reader->has_formula && is_zero && reader->content->asks_recalculation && !reader->formulas.some_result) {
        PUSH(book->scratch, reader->formulas.placeholders, entry);
        return;
    }
    reader->formulas.some_result |= reader->has_formula && entry.kind != ENTRY_FORMULA_WITHOUT_VALUE;
    book_put_styled(book, reader->sheet, entry, reader->style);
}

static void close_string(Reader *reader) {
    Book *book = reader->content->book;
    book_count_cells(book, 1);
    PUSH(book->scratch, reader->content->strings, text_copy(book->scratch, unescaped(reader)));
    buffer_clear(&reader->text);
}

static void on_close(void *data, const char *name, int depth) {
    Reader *reader = data;
    reader->gathering = false;
    if (!reader->in_data)
        return;
    if (reader->skipped_depth)
        reader->skipped_depth = depth == reader->skipped_depth ? 0 : reader->skipped_depth;
    else if (reader->sheet && depth == CELL_DEPTH && is_letter(name, 'c'))
        close_cell(reader);
    else if (!reader->sheet && depth == STRING_DEPTH)
        close_string(reader);
}

static Formulas read_part(XlsxContent *content, const char *part, Grid *sheet) {
    Arena *arena = content->book->scratch;
    Reader reader = {.content = content,
                     .sheet = sheet,
                     .row = -1,
                     .column = -1,
                     .text = buffer_new(arena),
                     .plain = buffer_new(arena)};
    archive_parse(content->archive, part, (XmlHandlers){.open = on_open, .text = on_text, .close = on_close}, &reader);
    return reader.formulas;
}

void xlsx_read_strings(XlsxContent *content, const char *part) {
    read_part(content, part, NULL);
}

void xlsx_read_sheet(XlsxContent *content, const char *part, Grid *sheet) {
    book_settle_formulas(content->book, sheet, read_part(content, part, sheet));
}
