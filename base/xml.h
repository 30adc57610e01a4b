/* XML in, streamed through libxml2, and XML out. A DOCTYPE is refused, so no entity is ever expanded. */
#ifndef BASE_XML_H
#define BASE_XML_H

#include "base/file.h"

typedef struct {
    const char *name, *value; /* names come without their prefix */
} XmlAttribute;

/* Valid only during the call that receives it. */
typedef struct {
    const char *name;
    const XmlAttribute *attributes;
    int attribute_count;
    int depth, line; /* the root has depth 0 */
} XmlTag;

/* Any of these may be NULL, and any may fail(). */
typedef struct {
    void (*open)(void *data, const XmlTag *tag);
    void (*text)(void *data, const char *text, size_t length);
    void (*close)(void *data, const char *name, int depth);
} XmlHandlers;

typedef struct XmlParser XmlParser;

/* `name` and `remedy` go into the message for a damaged or cut document. */
XmlParser *xml_parser_new(Arena *arena, const char *name, const char *remedy, XmlHandlers handlers, void *data);
void xml_feed(XmlParser *parser, const char *bytes, size_t length);
void xml_finish(XmlParser *parser);

const char *xml_attribute(const XmlTag *tag, const char *name); /* NULL if absent */

/* Appends text so that it stays text in XML or HTML, between tags or in a quoted attribute. */
void buffer_escaped(Buffer *buffer, const char *text);
/* The same for use between tags only, where quotes and line ends can stay as they are. */
void buffer_escaped_content(Buffer *buffer, const char *text);

#endif
