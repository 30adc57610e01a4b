/* Builds, queries and writes a small XML tree. */
#include "base/element.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/number.h"

Element *element_new(Arena *arena, const char *name) {
    Element *element = NEW(arena, Element, 1);
    *element = (Element){.arena = arena, .name = text_copy(arena, name), .text = buffer_new(arena), .file = "stream"};
    return element;
}

Element *element_add(Element *parent, const char *name) {
    Element *child = element_new(parent->arena, name);
    PUSH(parent->arena, parent->children, child);
    return child;
}

Element *element_add_text(Element *parent, const char *name, const char *text) {
    Element *child = element_add(parent, name);
    buffer_text(&child->text, text);
    return child;
}

void element_set(Element *element, const char *attribute, const char *value) {
    Arena *arena = element->arena;
    if (value)
        PUSH(arena, element->attributes,
             (XmlAttribute){.name = text_copy(arena, attribute), .value = text_copy(arena, value)});
}

/* XML Schema's spelling of a double. */
static void append_double(Buffer *buffer, double value) {
    if (isfinite(value))
        buffer_number(buffer, value);
    else if (isnan(value))
        buffer_text(buffer, "NaN");
    else
        buffer_text(buffer, value > 0 ? "INF" : "-INF");
}

static const char *scan_double(const char *text, double *value) {
    static const char *const words[] = {"INF", "-INF", "NaN"};
    const double values[] = {INFINITY, -INFINITY, NAN};
    const char *end = number_scan(text, value);
    for (int i = 0; !end && i < COUNT_OF(words); i++)
        if (text_starts_with(text, words[i])) {
            *value = values[i];
            end = text + strlen(words[i]);
        }
    return end;
}

void element_set_number(Element *element, const char *attribute, double value) {
    Buffer text = buffer_new(element->arena);
    append_double(&text, value);
    element_set(element, attribute, text.text);
}

void element_append_numbers(Element *element, const double *values, int count) {
    for (int i = 0; i < count; i++) {
        if (element->text.length)
            buffer_char(&element->text, ' ');
        append_double(&element->text, values[i]);
    }
}

void element_remove(Element *parent, const char *name) {
    int kept = 0;
    for (int i = 0; i < parent->children.count; i++)
        if (!text_equal(parent->children.items[i]->name, name))
            parent->children.items[kept++] = parent->children.items[i];
    parent->children.count = kept;
}

Element *element_child(const Element *parent, const char *name) {
    for (int i = 0; i < parent->children.count; i++)
        if (text_equal(parent->children.items[i]->name, name))
            return parent->children.items[i];
    return NULL;
}

const char *element_get(const Element *element, const char *attribute) {
    const XmlTag tag = {.attributes = element->attributes.items, .attribute_count = element->attributes.count};
    return xml_attribute(&tag, attribute);
}

void element_fail(const Element *element, const char *format, ...) {
    char cause[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    fail(STATUS_BAD_INPUT,
         CODE("damaged-stream") PLACE("%s:%d") ": the stream is damaged: <%s> %s" ADVICE
                                               "; run the command that made it again",
         element->file, element->line, element->name, cause);
}

const char *element_need(const Element *element, const char *attribute) {
    const char *value = element_get(element, attribute);
    if (!value)
        element_fail(element, "has no %s", attribute);
    return value;
}

double element_number(const Element *element, const char *attribute) {
    double value;
    const char *end = scan_double(element_need(element, attribute), &value);
    if (!end || *end)
        element_fail(element, "has a %s that is not a number", attribute);
    return value;
}

void element_read_numbers(const Element *element, double *values, int count) {
    static const char spaces[] = " \t\r\n";
    const char *at = element->text.text;
    for (int i = 0; at && i < count; i++) {
        at = scan_double(at + strspn(at, spaces), &values[i]);
        if (at && *at && !strchr(spaces, *at))
            at = NULL;
    }
    if (!at || at[strspn(at, spaces)])
        element_fail(element, "should hold %d number%s", count, plural(count));
}

static void put_tag(Buffer *out, int indent, const char *before, const char *name, const char *after) {
    while (indent-- > 0)
        buffer_char(out, ' ');
    buffer_text(out, before);
    buffer_text(out, name);
    buffer_text(out, after);
}

void element_write(Buffer *out, const Element *element, int depth) {
    put_tag(out, depth, "<", element->name, "");
    for (int i = 0; i < element->attributes.count; i++) {
        put_tag(out, 1, "", element->attributes.items[i].name, "=\"");
        buffer_escaped(out, element->attributes.items[i].value);
        buffer_char(out, '"');
    }
    if (element->children.count) {
        buffer_text(out, ">\n");
        for (int i = 0; i < element->children.count; i++)
            element_write(out, element->children.items[i], depth + 1);
        put_tag(out, depth, "</", element->name, ">\n");
    } else if (element->text.length) {
        buffer_char(out, '>');
        buffer_escaped_content(out, element->text.text);
        put_tag(out, 0, "</", element->name, ">\n");
    } else {
        buffer_text(out, "/>\n");
    }
}
