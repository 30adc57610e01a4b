/* Reads which number format each cell style of an xlsx file has. */
#include "table/workbook/xlsx_styles.h"

#include <limits.h>
#include <stdlib.h>

enum { LIST_DEPTH = 1, ITEM_DEPTH = 2 };

typedef struct {
    Book *book;
    bool in_formats, in_cell_styles; /* other lists have items of the same names */
} Reader;

int xlsx_style_number(const XmlTag *tag, const char *attribute) {
    const char *text = xml_attribute(tag, attribute);
    long number = text ? strtol(text, NULL, 10) : 0;
    return number > 0 && number < INT_MAX ? (int)number : 0;
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    Book *book = reader->book;
    if (tag->depth == LIST_DEPTH) {
        reader->in_formats = text_equal(tag->name, "numFmts");
        reader->in_cell_styles = text_equal(tag->name, "cellXfs");
    } else if (tag->depth == ITEM_DEPTH && reader->in_cell_styles) {
        formats_add_style(book->scratch, &book->formats, xlsx_style_number(tag, "numFmtId"));
    } else if (tag->depth == ITEM_DEPTH && reader->in_formats && xml_attribute(tag, "formatCode")) {
        formats_define(book->scratch, &book->formats, xlsx_style_number(tag, "numFmtId"),
                       xml_attribute(tag, "formatCode"));
    }
}

void xlsx_read_styles(Book *book, Archive *archive, const char *part) {
    Reader reader = {.book = book};
    archive_parse(archive, part, (XmlHandlers){.open = on_open}, &reader);
}
