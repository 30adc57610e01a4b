/* Writes elements, captions and swatches. */
#include "report/page/markup.h"

#include <string.h>

#include "report/document/table.h"

void put_element(Buffer *out, const char *tag, const char *text) {
    if (!text)
        return;
    buffer_format(out, "<%s>", tag);
    buffer_escaped(out, text);
    buffer_format(out, "</%.*s>", (int)strcspn(tag, " "), tag);
}

void put_caption(Buffer *out, const char *title, const char *unit) {
    if (!title && !unit)
        return;
    buffer_text(out, "<p class=\"caption\">");
    put_element(out, "b", title);
    put_element(out, "span", unit_caption(out->arena, title, unit));
    buffer_text(out, "</p>\n");
}

void put_swatch(Buffer *out, unsigned colour) {
    buffer_format(out, "<i class=\"swatch\" style=\"background:#%06X\"></i>", colour);
}
