/* Reads which number format each cell style of an xlsx file has. */
#include "table/workbook/xlsx_styles.h"

#include <limits.h>

enum { LIST_DEPTH = 1, ITEM_DEPTH = 2 };

typedef struct {
    Book *book;
    bool in_formats, in_cell_styles; /* other lists have items of the same names */
} Reader;

int xlsx_style_number(const char *text) {
    int number = 0;
    while (text && (*text == ' ' || *text == '+'))
        text++;
    for (; text && *text >= '0' && *text <= '9'; text++) {
        if (number >= INT_MAX / 10)
            return 0;
        number = 10 * number + (*text - '0');
    }
    return number;
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    Book *book = reader->book;
    if (tag->depth == LIST_DEPTH) {
        reader->in_formats = text_equal(tag->name, "numFmts");
        reader->in_cell_styles = text_equal(tag->name, "cellXfs");
    } else if (tag->depth == ITEM_DEPTH && reader->in_cell_styles) {
        formats_add_style(book->scratch, &book->formats, xlsx_style_number(xml_attribute(tag, "numFmtId")));
    } else if (tag->depth == ITEM_DEPTH && reader->in_formats && xml_attribute(tag, "formatCode")) {
        formats_define(book->scratch, &book->formats, xlsx_style_number(xml_attribute(tag, "numFmtId")),
                       xml_attribute(tag, "formatCode"));
    }
}

void xlsx_read_styles(Book *book, Archive *archive, const char *part) {
    Reader reader = {.book = book};
    archive_parse(archive, part, (XmlHandlers){.open = on_open}, &reader);
}
