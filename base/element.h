/* A small XML tree, for the parts of a stream that later stages add. Bulk numbers go in an element's text. */
#ifndef BASE_ELEMENT_H
#define BASE_ELEMENT_H

#include "base/xml.h"

typedef struct Element Element;
struct Element {
    Arena *arena;
    const char *name;
    VECTOR(XmlAttribute) attributes;
    VECTOR(Element *) children;
    Buffer text;      /* only of an element with no children */
    const char *file; /* where it was read, for messages */
    int line;
};

/* Names and values are copied. */
Element *element_new(Arena *arena, const char *name);
Element *element_add(Element *parent, const char *name);
Element *element_add_text(Element *parent, const char *name, const char *text);
void element_set(Element *element, const char *attribute, const char *value); /* a NULL value sets nothing */
void element_set_number(Element *element, const char *attribute, double value);
void element_append_numbers(Element *element, const double *values, int count);
void element_remove(Element *parent, const char *name); /* every child of that name */

Element *element_child(const Element *parent, const char *name);        /* the first, or NULL */
const char *element_get(const Element *element, const char *attribute); /* NULL if absent */

/* These fail, as a damaged stream, when what they ask for is not there. Numbers may be INF, -INF or NaN. */
const char *element_need(const Element *element, const char *attribute);
double element_number(const Element *element, const char *attribute);
void element_read_numbers(const Element *element, double *values, int count);
_Noreturn void element_fail(const Element *element, const char *format, ...) PRINTF_LIKE(2);

void element_write(Buffer *out, const Element *element, int depth);

#endif
