/* Turns libxml2's events into calls that may fail(), and escapes text for XML. */
#include "base/xml.h"

#include <libxml/parser.h>
#include <string.h>

#include "base/encoding.h"

enum { DEEPEST_NESTING = 200, LARGEST_CHUNK = 1 << 16 };

/* The pointers that libxml2 gives for each attribute. */
enum { ATTRIBUTE_NAME, ATTRIBUTE_PREFIX, ATTRIBUTE_URI, ATTRIBUTE_VALUE, ATTRIBUTE_END, ATTRIBUTE_POINTERS };

struct XmlParser {
    Arena *arena;
    const char *name, *remedy;
    XmlHandlers handlers;
    void *data;
    xmlParserCtxtPtr context;
    int depth;
    bool failed;
    Failure failure;
    VECTOR(XmlAttribute) attributes;
    Buffer values;
    /* The event being handled. */
    const char *event_text;
    int event_count;
    const xmlChar **event_attributes;
};

/* A failure is held until libxml2 has returned, so that none of its frames is skipped. */
static void handle(XmlParser *parser, void (*event)(void *parser), const xmlChar *text, int count) {
    if (parser->failed)
        return;
    parser->event_text = (const char *)text;
    parser->event_count = count;
    parser->failed = !attempt(event, parser, &parser->failure);
}

/* Without entity substitution, libxml2 hands over an ampersand in an attribute as "&#38;". */
static void append_value(Buffer *values, const char *at, const char *end) {
    for (const char *ampersand; (ampersand = memchr(at, '&', (size_t)(end - at)));) {
        buffer_append(values, at, (size_t)(ampersand + 1 - at));
        at = ampersand + (end - ampersand >= 5 && memcmp(ampersand, "&#38;", 5) == 0 ? 5 : 1);
    }
    buffer_append(values, at, (size_t)(end - at));
    buffer_char(values, '\0');
}

static const char *attribute_part(const XmlParser *parser, int attribute, int part) {
    return (const char *)parser->event_attributes[ATTRIBUTE_POINTERS * attribute + part];
}

static void open_event(void *data) {
    XmlParser *parser = data;
    if (parser->depth == DEEPEST_NESTING)
        fail(STATUS_BAD_INPUT,
             CODE("damaged-file") PLACE("%s") ": XML nested deeper than the limit of %d" ADVICE "; %s", parser->name,
             DEEPEST_NESTING, parser->remedy);
    buffer_clear(&parser->values);
    for (int i = 0; i < parser->event_count; i++)
        append_value(&parser->values, attribute_part(parser, i, ATTRIBUTE_VALUE),
                     attribute_part(parser, i, ATTRIBUTE_END));
    parser->attributes.count = 0;
    const char *value = parser->values.text;
    for (int i = 0; i < parser->event_count; i++, value += strlen(value) + 1)
        PUSH(parser->arena, parser->attributes,
             (XmlAttribute){.name = attribute_part(parser, i, ATTRIBUTE_NAME), .value = value});
    XmlTag tag = {.name = parser->event_text,
                  .attributes = parser->attributes.items,
                  .attribute_count = parser->attributes.count,
                  .depth = parser->depth++,
                  .line = parser->context->input->line};
    if (parser->handlers.open)
        parser->handlers.open(parser->data, &tag);
}

static void text_event(void *data) {
    XmlParser *parser = data;
    if (parser->handlers.text)
        parser->handlers.text(parser->data, parser->event_text, (size_t)parser->event_count);
}

static void close_event(void *data) {
    XmlParser *parser = data;
    parser->depth--;
    if (parser->handlers.close)
        parser->handlers.close(parser->data, parser->event_text, parser->depth);
}

static void doctype_event(void *data) {
    XmlParser *parser = data;
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file")
             PLACE("%s") ": XML with a DOCTYPE is refused, since its entities could read other files" ADVICE "; %s",
         parser->name, parser->remedy);
}

static void error_event(void *data) {
    XmlParser *parser = data;
    if (!parser->event_text)
        fail_out_of_memory();
    fail(STATUS_BAD_INPUT, CODE("damaged-file") PLACE("%s:%d") ": the XML is cut short or damaged (%.*s)" ADVICE "; %s",
         parser->name, parser->event_count, (int)strcspn(parser->event_text, "\n"), parser->event_text, parser->remedy);
}

static void on_open(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int namespace_count,
                    const xmlChar **namespaces, int attribute_count, int defaulted, const xmlChar **attributes) {
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    ((XmlParser *)data)->event_attributes = attributes;
    handle(data, open_event, name, attribute_count);
}

static void on_text(void *data, const xmlChar *text, int length) {
    handle(data, text_event, text, length);
}

static void on_close(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
    (void)prefix, (void)uri;
    handle(data, close_event, name, 0);
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *external, const xmlChar *system) {
    (void)external, (void)system;
    handle(data, doctype_event, name, 0);
    xmlStopParser(((XmlParser *)data)->context);
}

static void on_error(void *data, const xmlError *error) {
    if (error->level == XML_ERR_FATAL || error->code == XML_ERR_NO_MEMORY)
        handle(data, error_event, error->code == XML_ERR_NO_MEMORY ? NULL : (const xmlChar *)error->message,
               error->line);
}

static void ignore_message(void *data, const char *format, ...) {
    (void)data, (void)format;
}

static void free_context(void *data) {
    xmlParserCtxtPtr context = data;
    xmlFreeDoc(context->myDoc);
    xmlFreeParserCtxt(context);
}

/* libxml2 prints some errors through a handler of the thread, which is ours only while we are inside it. */
typedef struct {
    xmlGenericErrorFunc print;
    void *data;
} Printer;

static Printer silence(void) {
    Printer before = {.print = xmlGenericError, .data = xmlGenericErrorContext};
    xmlSetGenericErrorFunc(NULL, ignore_message);
    return before;
}

XmlParser *xml_parser_new(Arena *arena, const char *name, const char *remedy, XmlHandlers handlers, void *data) {
    XmlParser *parser = NEW(arena, XmlParser, 1);
    *parser = (XmlParser){.arena = arena,
                          .name = name,
                          .remedy = remedy,
                          .handlers = handlers,
                          .data = data,
                          .values = buffer_new(arena)};
    xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC,
                         .startElementNs = on_open,
                         .endElementNs = on_close,
                         .characters = on_text,
                         .ignorableWhitespace = on_text,
                         .cdataBlock = on_text,
                         .internalSubset = on_doctype,
                         .serror = (xmlStructuredErrorFunc)on_error}; /* const only in newer versions */
    Printer printer = silence();
    xmlInitParser();
    parser->context = xmlCreatePushParserCtxt(&sax, parser, NULL, 0, NULL);
    xmlSetGenericErrorFunc(printer.data, printer.print);
    if (!parser->context)
        fail_out_of_memory();
    arena_defer(arena, free_context, parser->context);
    xmlCtxtUseOptions(parser->context, XML_PARSE_NONET);
    return parser;
}

static void parse_chunk(XmlParser *parser, const char *bytes, size_t length, bool last) {
    Printer printer = silence();
    int code = xmlParseChunk(parser->context, bytes, (int)length, last);
    xmlSetGenericErrorFunc(printer.data, printer.print);
    if (parser->failed)
        fail_again(&parser->failure);
    if (code == XML_ERR_NO_MEMORY)
        fail_out_of_memory();
    if (!parser->context->wellFormed || parser->context->disableSAX || (last && parser->depth != 0))
        fail(STATUS_BAD_INPUT, CODE("damaged-file") PLACE("%s") ": the XML is cut short or damaged" ADVICE "; %s",
             parser->name, parser->remedy);
}

void xml_feed(XmlParser *parser, const char *bytes, size_t length) {
    for (size_t done = 0; done < length; done += LARGEST_CHUNK)
        parse_chunk(parser, bytes + done, length - done < LARGEST_CHUNK ? length - done : LARGEST_CHUNK, false);
}

void xml_finish(XmlParser *parser) {
    parse_chunk(parser, "", 0, true);
}

const char *xml_attribute(const XmlTag *tag, const char *name) {
    for (int i = 0; i < tag->attribute_count; i++)
        if (strcmp(tag->attributes[i].name, name) == 0)
            return tag->attributes[i].value;
    return NULL;
}

static const char *const entities[128] = {['&'] = "&amp;",  ['<'] = "&lt;",   ['>'] = "&gt;",  ['\r'] = "&#13;",
                                          ['"'] = "&quot;", ['\''] = "&#39;", ['\t'] = "&#9;", ['\n'] = "&#10;"};

/* The length of the character here if it can stand as it is, else 0. */
static size_t plain_length(const char *text, bool in_attribute) {
    unsigned char first = (unsigned char)*text;
    if (first >= COUNT_OF(entities))
        return utf8_length(text);
    if (entities[first])
        return !in_attribute && strchr("\"'\t\n", first) ? 1 : 0;
    return first >= ' ' ? 1 : 0;
}

static void escape(Buffer *buffer, const char *text, bool in_attribute) {
    static const char replacement_character[] = "\xEF\xBF\xBD";
    const char *plain = text;
    text += strspn(text, "0123456789.- e"); /* a long run of numbers needs no look at each character */
    while (*text) {
        size_t length = plain_length(text, in_attribute);
        if (length) {
            text += length;
            continue;
        }
        const char *entity = (unsigned char)*text < COUNT_OF(entities) ? entities[(int)*text] : NULL;
        buffer_append(buffer, plain, (size_t)(text - plain));
        buffer_text(buffer, entity ? entity : replacement_character);
        plain = ++text;
    }
    buffer_append(buffer, plain, (size_t)(text - plain));
}

void buffer_escaped(Buffer *buffer, const char *text) {
    escape(buffer, text, true);
}

void buffer_escaped_content(Buffer *buffer, const char *text) {
    escape(buffer, text, false);
}
