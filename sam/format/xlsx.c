#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/encoding.h"
#include "base/names.h"
#include "base/number.h"
#include "sam/format/zipped.h"

typedef struct {
    Arena *arena;
    Archive *archive;
    const char *file, *strings_part;
    Grids grids;
    Texts sheet_ids, targets, strings;
    Names target_numbers;
    Grid *grid;
    Entry cell;
    char type[4]; /* the start of the cell's t attribute */
    bool gathering, phonetic, has_formula, has_value;
    Buffer text;
} Reader;

static void open_in_listing(void *data, const XmlTag *tag) {
    Reader *reader = data;
    Arena *arena = reader->arena;
    const char *target = xml_attribute(tag, "Target"), *name = xml_attribute(tag, "name");
    if (text_equal(tag->name, "sheet") && name && xml_attribute(tag, "id")) {
        PUSH(arena, reader->grids, grid_new(arena, reader->file, name));
        PUSH(arena, reader->sheet_ids, text_copy(arena, xml_attribute(tag, "id")));
    } else if (text_equal(tag->name, "Relationship") && target && xml_attribute(tag, "Id")) {
        target = *target == '/' ? text_copy(arena, target + 1) : text_format(arena, "xl/%s", target);
        names_put(arena, &reader->target_numbers, text_copy(arena, xml_attribute(tag, "Id")), reader->targets.count);
        PUSH(arena, reader->targets, target);
        if (xml_attribute(tag, "Type") && text_matches("*/sharedStrings", xml_attribute(tag, "Type")))
            reader->strings_part = target;
    }
}

static void open_cell(Reader *reader, const XmlTag *tag) {
    const char *reference = xml_attribute(tag, "r"), *type = xml_attribute(tag, "t");
    if (!reference)
        reader->cell.column += reader->cell.column < MOST_COLUMNS;
    else if (!scan_cell_reference(reference, &reader->cell.row, &reader->cell.column))
        archive_damaged(reader->archive, "a cell has no place");
    strncpy(reader->type, type ? type : "n", sizeof reader->type - 1);
    reader->has_formula = reader->has_value = false;
    buffer_clear(&reader->text);
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    const char *name = tag->name;
    if (text_equal(name, "c") && reader->grid) {
        open_cell(reader, tag);
    } else if (text_equal(name, "v") || text_equal(name, "t")) {
        reader->gathering = !reader->phonetic;
        reader->has_value = true;
    } else if (text_equal(name, "f")) {
        reader->has_formula = true;
    } else if (text_equal(name, "row")) {
        double number;
        const char *row = xml_attribute(tag, "r");
        bool given = row && number_parse(row, &number) && number >= 1 && number < MOST_ROWS;
        reader->cell.row = given ? (int)number - 1 : reader->cell.row + (reader->cell.row < MOST_ROWS);
        reader->cell.column = -1;
    }
    reader->phonetic |= text_equal(name, "rPh");
}

static void on_text(void *data, const char *text, size_t length) {
    Reader *reader = data;
    if (reader->gathering && reader->text.length > LONGEST_CELL_TEXT)
        archive_damaged(reader->archive, "a cell is too long");
    if (reader->gathering)
        buffer_append(&reader->text, text, length);
}

/* Excel writes some characters as _x000D_. */
static const char *unescaped(Arena *arena, const char *text) {
    Buffer plain = buffer_new(arena);
    for (; *text; text++)
        if (strncmp(text, "_x", 2) == 0 && strspn(text + 2, "0123456789ABCDEFabcdef") == 4 && text[6] == '_') {
            unsigned long code = strtoul(text + 2, NULL, 16);
            buffer_code_point(&plain, code ? code : ' ');
            text += 6;
        } else {
            buffer_char(&plain, *text);
        }
    return plain.text;
}

static void close_cell(Reader *reader) {
    Entry entry = {reader->cell.row, reader->cell.column, ENTRY_TEXT, 0, reader->text.text};
    bool is_string = text_equal(reader->type, "str") || text_equal(reader->type, "inl");
    if (reader->has_formula && (!reader->has_value || (!reader->text.length && !is_string))) {
        entry = (Entry){entry.row, entry.column, ENTRY_FORMULA_WITHOUT_VALUE};
    } else if (text_equal(reader->type, "s") && reader->text.length) {
        double index;
        if (!number_parse(entry.text, &index) || index < 0 || index >= reader->strings.count)
            archive_damaged(reader->archive, "a cell's text is missing");
        entry.text = reader->strings.items[(int)index];
    } else if (text_equal(reader->type, "b")) {
        entry.text = *entry.text == '1' ? "TRUE" : "FALSE";
    } else if (text_equal(reader->type, "e")) {
        entry.kind = ENTRY_ERROR;
    } else if (text_equal(reader->type, "n") && number_parse(entry.text, &entry.number)) {
        entry = (Entry){entry.row, entry.column, ENTRY_NUMBER, entry.number};
    }
    grid_add(reader->grid, entry, entry.text ? strlen(entry.text) : 0);
}

static void on_close(void *data, const char *name, int depth) {
    Reader *reader = data;
    reader->gathering = false;
    reader->phonetic &= !text_equal(name, "rPh");
    if (text_equal(name, "c") && reader->grid && depth == 3) {
        close_cell(reader);
    } else if (text_equal(name, "si")) {
        PUSH(reader->arena, reader->strings, unescaped(reader->arena, reader->text.text));
        buffer_clear(&reader->text);
    }
}

Grids xlsx_grids(Arena *arena, Archive *archive, const char *file, const char *sheet) {
    Reader reader = {arena, archive, file, "xl/sharedStrings.xml", .text = buffer_new(arena)};
    const XmlHandlers listing = {.open = open_in_listing}, content = {on_open, on_text, on_close};
    archive_parse(archive, "xl/workbook.xml", listing, &reader);
    archive_parse(archive, "xl/_rels/workbook.xml.rels", listing, &reader);
    archive_parse(archive, reader.strings_part, content, &reader);
    for (int i = 0; i < reader.grids.count; i++) {
        reader.grid = reader.grids.items[i];
        reader.cell = (Entry){.row = -1, .column = -1};
        int target = names_get(&reader.target_numbers, reader.sheet_ids.items[i]);
        if ((!sheet || strcasecmp(sheet, reader.grid->sheet) == 0) &&
            (target < 0 || !archive_parse(archive, reader.targets.items[target], content, &reader)))
            archive_damaged(archive, "a sheet is missing");
    }
    return reader.grids;
}
