/* OpenDocument spreadsheets. Equal rows and cells are stored once with a count; empty ones cost nothing here. */
#include "table/workbook/ods.h"

#include <math.h>
#include <string.h>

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

static void open_cell(Reader *reader, const XmlTag *tag) {
    const char *value = xml_attribute(tag, "value"), *text = xml_attribute(tag, "string-value");
    bool is_number = has_type(tag, "float") || has_type(tag, "percentage") || has_type(tag, "currency");
    reader->has_formula = xml_attribute(tag, "formula") != NULL;
    reader->has_type = xml_attribute(tag, "value-type") != NULL;
    reader->cell.kind = has_type(tag, "error") ? ENTRY_ERROR : is_number ? ENTRY_NUMBER : ENTRY_TEXT;
    if (reader->cell.kind == ENTRY_NUMBER && !(value && number_parse(value, &reader->cell.number)))
        reader->cell.kind = reader->has_formula && !value ? ENTRY_FORMULA_WITHOUT_VALUE : ENTRY_ERROR;
    if (!text && !is_number)
        text = xml_attribute(tag, has_type(tag, "boolean") ? "boolean-value"
                                  : has_type(tag, "time")  ? "time-value"
                                                           : "date-value");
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

static void open_sheet(Reader *reader, const XmlTag *tag) {
    const char *name = xml_attribute(tag, "name");
    Grid *sheet = book_add_sheet(reader->book, name ? name : "");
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
    } else if (reader->in_body && tag->depth == BODY_DEPTH + 1 && !text_equal(name, "spreadsheet")) {
        book_unreadable(reader->book, "an OpenDocument file but not a spreadsheet");
    } else if (reader->in_body && tag->depth == SHEET_DEPTH && text_equal(name, "table")) {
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

static void close_cell(Reader *reader) {
    Entry entry = reader->cell;
    if (reader->has_formula && shows_error(reader->text.text))
        entry.kind = ENTRY_ERROR;
    else if (reader->has_formula && !reader->has_type && !reader->text.length)
        entry.kind = ENTRY_FORMULA_WITHOUT_VALUE;
    entry.text = entry.kind == ENTRY_TEXT || entry.kind == ENTRY_ERROR ? reader->text.text : NULL;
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
    archive_parse(job->archive, "content.xml", (XmlHandlers){on_open, on_text, on_close}, &job->reader);
}

/* OpenOffice gives its manifest a DOCTYPE, so the manifest is read only to explain why the content cannot be. */
void ods_read(Book *book, Archive *archive) {
    static const char manifest[] = "META-INF/manifest.xml";
    Job job = {{book, .text = buffer_new(book->scratch)}, archive};
    Failure failure;
    if (attempt(read_content, &job, &failure))
        return;
    fail_if_fatal(&failure);
    if (!job.reader.in_body && archive_has(archive, manifest))
        archive_parse(archive, manifest, (XmlHandlers){.open = open_in_manifest}, book);
    fail_again(&failure);
}
