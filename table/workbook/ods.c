/* OpenDocument spreadsheets. Equal rows and cells are stored once with a count; empty ones cost nothing here. */
#include "table/workbook/ods.h"

#include <math.h>
#include <string.h>

#include "base/names.h"
#include "base/number.h"

enum { BODY_DEPTH = 1, SHEET_DEPTH = 3 };

typedef struct {
    Book *book;
    Grid *sheet; /* NULL outside the sheets that are wanted */
    Entry cell;
    int row_repeats, column_repeats;
    int row_start;                   /* the row's first entry */
    int cell_depth, paragraph_depth; /* 0 outside one */
    bool in_body, has_formula, has_type, text_is_given;
    Buffer text;
    const char *style;   /* the one being defined, if it is for sheets */
    Names hidden_styles; /* those of sheets that are not shown */
} Reader;

static int repeats(const Reader *reader, const XmlTag *tag, const char *attribute) {
    double count = 1;
    const char *text = xml_attribute(tag, attribute);
    if (text && (!number_parse(text, &count) || count < 1 || count != floor(count)))
        book_damaged(reader->book, "a count of repeats is no whole number");
    return (int)fmin(count, MOST_ROWS);
}

static int advanced(int position, int steps) {
    return position + steps < MOST_ROWS ? position + steps : MOST_ROWS;
}

/* LibreOffice gives a second value-type, in its own namespace, and only that one tells an error. */
static bool has_type(const XmlTag *tag, const char *type) {
    for (int i = 0; i < tag->attribute_count; i++)
        if (text_equal(tag->attributes[i].name, "value-type") && text_equal(tag->attributes[i].value, type))
            return true;
    return false;
}

static EntryKind declared_kind(const XmlTag *tag) {
    if (has_type(tag, "error"))
        return ENTRY_ERROR;
    if (has_type(tag, "float") || has_type(tag, "percentage") || has_type(tag, "currency"))
        return ENTRY_NUMBER;
    return has_type(tag, "date") || has_type(tag, "time") ? ENTRY_DATE : ENTRY_TEXT;
}

/* NULL if the cell's text is in its paragraphs. */
static const char *text_in_attribute(const XmlTag *tag) {
    static const char *const attributes[] = {"string-value", "boolean-value", "time-value", "date-value"};
    const char *text = NULL;
    for (int i = 0; !text && i < COUNT_OF(attributes); i++)
        text = xml_attribute(tag, attributes[i]);
    return text;
}

static void open_cell(Reader *reader, const XmlTag *tag) {
    const char *value = xml_attribute(tag, "value"), *text = text_in_attribute(tag);
    reader->has_formula = xml_attribute(tag, "formula") != NULL;
    reader->has_type = xml_attribute(tag, "value-type") != NULL;
    reader->cell.kind = declared_kind(tag);
    reader->cell.is_percent = has_type(tag, "percentage");
    if (reader->cell.kind == ENTRY_NUMBER && !(value && number_parse(value, &reader->cell.number)))
        reader->cell.kind = reader->has_formula && !value ? ENTRY_FORMULA_WITHOUT_VALUE : ENTRY_ERROR;
    reader->column_repeats = repeats(reader, tag, "number-columns-repeated");
    reader->cell_depth = tag->depth;
    reader->text_is_given = text && *text;
    buffer_clear(&reader->text);
    if (text)
        book_gather(reader->book, &reader->text, text, strlen(text));
}

/* A cell's text is in its own paragraphs, not in those of a note or a drawing that is anchored to it. */
static void open_in_cell(Reader *reader, const XmlTag *tag) {
    const char *name = tag->name;
    bool is_paragraph = tag->depth == reader->cell_depth + 1 && text_equal(name, "p") && !reader->text_is_given;
    bool is_space = text_equal(name, "s") || text_equal(name, "tab") || text_equal(name, "line-break");
    if (is_paragraph)
        reader->paragraph_depth = tag->depth;
    if (reader->paragraph_depth && reader->text.length && (is_paragraph || is_space))
        book_gather(reader->book, &reader->text, " ", 1);
}

static void open_in_styles(Reader *reader, const XmlTag *tag) {
    Arena *arena = reader->book->scratch;
    if (text_equal(tag->name, "style")) {
        bool is_for_sheets = text_equal(xml_attribute(tag, "family"), "table");
        reader->style = is_for_sheets ? text_copy(arena, xml_attribute(tag, "name")) : NULL;
    } else if (reader->style && text_equal(tag->name, "table-properties") &&
               text_equal(xml_attribute(tag, "display"), "false")) {
        names_put(arena, &reader->hidden_styles, reader->style, 0);
    }
}

static void open_sheet(Reader *reader, const XmlTag *tag) {
    const char *name = xml_attribute(tag, "name"), *style = xml_attribute(tag, "style-name");
    if (name && text_matches("'*'#*", name))
        return; /* the cache of a linked file, named as in 'file:///data.ods'#Sheet1 */
    Grid *sheet = book_add_sheet(reader->book, name ? name : "");
    sheet->hidden = style && names_get(&reader->hidden_styles, style) >= 0;
    reader->sheet = book_wants(reader->book, sheet) ? sheet : NULL;
    reader->cell = (Entry){0};
    reader->row_start = 0;
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    const char *name = tag->name;
    if (reader->cell_depth) {
        open_in_cell(reader, tag);
    } else if (tag->depth == BODY_DEPTH) {
        reader->in_body = text_equal(name, "body");
    } else if (!reader->in_body) {
        open_in_styles(reader, tag);
    } else if (tag->depth == BODY_DEPTH + 1 && !text_equal(name, "spreadsheet")) {
        book_unreadable(reader->book, "an OpenDocument file but not a spreadsheet");
    } else if (tag->depth == SHEET_DEPTH && text_equal(name, "table")) {
        open_sheet(reader, tag);
    } else if (reader->sheet && text_equal(name, "table-row")) {
        reader->cell.column = 0;
        reader->row_repeats = repeats(reader, tag, "number-rows-repeated");
        reader->row_start = reader->sheet->entries.count;
    } else if (reader->sheet && (text_equal(name, "table-cell") || text_equal(name, "covered-table-cell"))) {
        open_cell(reader, tag);
    }
}

static void on_text(void *data, const char *text, size_t length) {
    Reader *reader = data;
    if (reader->paragraph_depth)
        book_gather(reader->book, &reader->text, text, length);
}

/* Older programs store a formula's error as the number 0, and show its name. #### is only a column too narrow. */
static bool shows_error(const char *text) {
    return (text[0] == '#' && text[1] >= 'A' && text[1] <= 'Z') || strncmp(text, "Err:", 4) == 0;
}

/* Copies the entries from `first` on, until there are `times` of each. */
static void repeat(Reader *reader, int first, int times, bool down) {
    int end = reader->sheet->entries.count;
    for (int k = first; k < end; k++)
        book_count_cells(reader->book, (size_t)times - 1);
    for (int i = 1; i < times && first < end; i++)
        for (int k = first; k < end; k++)
            grid_repeat(reader->sheet, k, down ? i : 0, down ? 0 : i);
}

/* Whether a number is shown in full with zeros before it, as in 001. */
static bool shows_code(const char *text, double number) {
    double shown;
    return text[0] == '0' && text[1] >= '0' && text[1] <= '9' && number_parse(text, &shown) && shown == number;
}

static void close_cell(Reader *reader) {
    Entry entry = reader->cell;
    if (reader->has_formula && shows_error(reader->text.text))
        entry.kind = ENTRY_ERROR;
    else if (reader->has_formula && !reader->has_type && !reader->text.length)
        entry.kind = ENTRY_FORMULA_WITHOUT_VALUE;
    if (entry.kind == ENTRY_NUMBER)
        entry.text = shows_code(reader->text.text, entry.number) ? reader->text.text : NULL;
    else
        entry.text = entry.kind == ENTRY_FORMULA_WITHOUT_VALUE ? NULL : reader->text.text;
    if (entry.kind == ENTRY_DATE && !reader->text.length)
        entry.kind = ENTRY_ERROR;
    int first = reader->sheet->entries.count;
    book_put(reader->book, reader->sheet, entry);
    repeat(reader, first, reader->column_repeats, false);
    reader->cell.column = advanced(entry.column, reader->column_repeats);
    reader->cell_depth = 0;
}

static void on_close(void *data, const char *name, int depth) {
    Reader *reader = data;
    if (!reader->sheet)
        return;
    if (depth == reader->paragraph_depth) {
        reader->paragraph_depth = 0;
    } else if (depth == reader->cell_depth) {
        close_cell(reader);
    } else if (depth == SHEET_DEPTH) {
        reader->sheet = NULL;
    } else if (!reader->cell_depth && text_equal(name, "table-row")) {
        repeat(reader, reader->row_start, reader->row_repeats, true);
        reader->cell.row = advanced(reader->cell.row, reader->row_repeats);
    }
}

static void open_in_manifest(void *book, const XmlTag *tag) {
    if (text_equal(tag->name, "encryption-data"))
        book_encrypted(book);
}

typedef struct {
    Reader reader;
    Archive *archive;
} Job;

static void read_content(void *data) {
    Job *job = data;
    archive_parse(job->archive, "content.xml", (XmlHandlers){.open = on_open, .text = on_text, .close = on_close},
                  &job->reader);
}

/* OpenOffice gives its manifest a DOCTYPE, so the manifest is read only to explain why the content cannot be. */
void ods_read(Book *book, Archive *archive) {
    static const char manifest[] = "META-INF/manifest.xml";
    Job job = {.reader = {.book = book, .text = buffer_new(book->scratch)}, .archive = archive};
    Failure failure;
    if (attempt(read_content, &job, &failure))
        return;
    fail_if_fatal(&failure);
    if (!job.reader.in_body && archive_has(archive, manifest))
        archive_parse(archive, manifest, (XmlHandlers){.open = open_in_manifest}, book);
    fail_again(&failure);
}
