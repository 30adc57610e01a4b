#include <string.h>

#include "base/number.h"
#include "sam/format/zipped.h"

typedef struct {
    Arena *arena;
    Archive *archive;
    const char *file;
    Grids grids;
    Grid *grid;
    Entry cell;
    int row_repeats, column_repeats, row_start;
    bool in_cell, in_note, has_formula, has_type;
    Buffer text;
} Reader;

static int repeats(const XmlTag *tag, const char *attribute) {
    double count;
    const char *text = xml_attribute(tag, attribute);
    return !text || !number_parse(text, &count) || count < 1 ? 1 : count < MOST_ROWS ? (int)count : MOST_ROWS;
}

static void open_cell(Reader *reader, const XmlTag *tag) {
    const char *value = xml_attribute(tag, "value");
    reader->cell.kind = value && number_parse(value, &reader->cell.number) ? ENTRY_NUMBER : ENTRY_TEXT;
    for (int i = 0; i < tag->attribute_count; i++)
        if (text_equal(tag->attributes[i].name, "value-type") && text_equal(tag->attributes[i].value, "error"))
            reader->cell.kind = ENTRY_ERROR;
    reader->has_formula = xml_attribute(tag, "formula") != NULL;
    reader->has_type = xml_attribute(tag, "value-type") != NULL;
    reader->column_repeats = repeats(tag, "number-columns-repeated");
    reader->in_cell = true;
    buffer_clear(&reader->text);
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    if (text_equal(tag->name, "table") && xml_attribute(tag, "name")) {
        reader->grid = grid_new(reader->arena, reader->file, xml_attribute(tag, "name"));
        PUSH(reader->arena, reader->grids, reader->grid);
        reader->cell.row = reader->row_start = 0;
    } else if (reader->grid && text_equal(tag->name, "table-row")) {
        reader->cell.column = 0;
        reader->row_repeats = repeats(tag, "number-rows-repeated");
        reader->row_start = reader->grid->entries.count;
    } else if (reader->grid && text_matches("*table-cell", tag->name)) {
        open_cell(reader, tag);
    } else if (reader->in_cell && (text_equal(tag->name, "p") || text_equal(tag->name, "s"))) {
        buffer_char(&reader->text, ' ');
    }
    reader->in_note |= text_equal(tag->name, "annotation");
}

static void on_text(void *data, const char *text, size_t length) {
    Reader *reader = data;
    if (reader->in_cell && !reader->in_note && reader->text.length < LONGEST_CELL_TEXT)
        buffer_append(&reader->text, text, length);
}

static int advanced(int position, int steps) {
    return position + steps < MOST_ROWS ? position + steps : MOST_ROWS;
}

static void close_cell(Reader *reader) {
    Entry entry = reader->cell;
    if (entry.kind == ENTRY_TEXT && reader->has_formula && !reader->has_type && !reader->text.length)
        entry.kind = ENTRY_FORMULA_WITHOUT_VALUE;
    entry.text = entry.kind == ENTRY_TEXT || entry.kind == ENTRY_ERROR ? reader->text.text : NULL;
    int before = reader->grid->entries.count;
    grid_add(reader->grid, entry, reader->text.length);
    for (int i = 1; i < reader->column_repeats && reader->grid->entries.count > before; i++)
        grid_repeat(reader->grid, before, 0, i);
    reader->cell.column = advanced(entry.column, reader->column_repeats);
    reader->in_cell = false;
}

static void on_close(void *data, const char *name, int depth) {
    Reader *reader = data;
    (void)depth;
    reader->in_note &= !text_equal(name, "annotation");
    if (reader->grid && text_matches("*table-cell", name)) {
        close_cell(reader);
    } else if (reader->grid && text_equal(name, "table-row")) {
        int end = reader->grid->entries.count;
        if ((long)(end - reader->row_start) * reader->row_repeats > MOST_ENTRIES / 10)
            archive_damaged(reader->archive, "a row repeats past the limit on cells");
        for (int i = 1; i < reader->row_repeats && end > reader->row_start; i++)
            for (int k = reader->row_start; k < end; k++)
                grid_repeat(reader->grid, k, i, 0);
        reader->cell.row = advanced(reader->cell.row, reader->row_repeats);
    }
}

Grids ods_grids(Arena *arena, Archive *archive, const char *file) {
    Reader reader = {arena, archive, file, .text = buffer_new(arena)};
    archive_parse(archive, "content.xml", (XmlHandlers){on_open, on_text, on_close}, &reader);
    return reader.grids;
}
