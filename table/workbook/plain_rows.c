/* Cuts XML after each </row>, and splits a piece into events itself if it is plain: whole elements in printable ASCII
 * on one line, with attributes as in a="1", and no entity, comment or namespace declaration. */
#include "table/workbook/plain_rows.h"

#include <string.h>

static const char ROW_END[] = "</row>";

enum { ROW_END_LENGTH = sizeof ROW_END - 1, ROW_DEPTH = 2, LONGEST_ROW = 1 << 20, DEEPEST = 8, MOST_ATTRIBUTES = 16 };

typedef enum { EVENT_OPEN, EVENT_TEXT, EVENT_CLOSE } EventKind;

typedef struct {
    EventKind kind;
    const char *text; /* or the element's name */
    int count;        /* of its bytes, or of the element's attributes */
} Event;

struct RowParser {
    Arena *arena;
    XmlParser *full;
    XmlHandlers handlers;
    void *data;
    bool is_between_rows; /* the full parser's last event closed a row, and it has been given nothing since */
    Buffer pending;
    /* The piece in hand: a copy with its names and values ended, and what points into that. */
    Buffer piece;
    VECTOR(Event) events;
    VECTOR(XmlAttribute) attributes;
    const char *open_names[DEEPEST];
    int depth;
};

static char *skip_name(char *at) {
    if ((*at | 0x20) < 'a' || (*at | 0x20) > 'z')
        return NULL;
    do
        at++;
    while (((*at | 0x20) >= 'a' && (*at | 0x20) <= 'z') || (*at >= '0' && *at <= '9'));
    return at;
}

static char *skip_characters(char *at, char end) {
    while (*at != end && *at >= ' ' && *at <= '~' && *at != '&' && *at != '<' && *at != '>')
        at++;
    return at;
}

static bool same_name(const char *a, const char *b) {
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

/* Each scan_ function returns what follows, or NULL if the text is not plain. */
static char *scan_attribute(RowParser *parser, char *name, int earlier) {
    char *end = *name == 'x' && name[1] == 'm' ? NULL : skip_name(name); /* xmlns */
    if (end && *end == ':') {
        name = end + 1;
        end = skip_name(name);
    }
    if (!end || end[0] != '=' || end[1] != '"' || earlier == MOST_ATTRIBUTES)
        return NULL;
    char *value = end + 2, *quote = skip_characters(value, '"');
    if (*quote != '"')
        return NULL;
    *end = *quote = '\0';
    for (int back = 1; back <= earlier; back++)
        if (same_name(parser->attributes.items[parser->attributes.count - back].name, name))
            return NULL;
    PUSH(parser->arena, parser->attributes, (XmlAttribute){.name = name, .value = value});
    return quote + 1;
}

static char *scan_opening_tag(RowParser *parser, char *name) {
    char *name_end = skip_name(name), *at = name_end;
    int attributes = 0;
    while (at && *at == ' ' && at[1] != '/')
        at = scan_attribute(parser, at + 1, attributes++);
    if (!at || parser->depth == DEEPEST)
        return NULL;
    at += *at == ' ';
    bool is_empty = *at == '/';
    if (at[is_empty] != '>')
        return NULL;
    *name_end = '\0';
    PUSH(parser->arena, parser->events, (Event){.kind = EVENT_OPEN, .text = name, .count = attributes});
    if (is_empty)
        PUSH(parser->arena, parser->events, (Event){.kind = EVENT_CLOSE, .text = name});
    else
        parser->open_names[parser->depth++] = name;
    return at + is_empty + 1;
}

static char *scan_closing_tag(RowParser *parser, char *name) {
    char *end = skip_name(name);
    if (!end || *end != '>' || !parser->depth)
        return NULL;
    *end = '\0';
    PUSH(parser->arena, parser->events, (Event){.kind = EVENT_CLOSE, .text = name});
    return same_name(name, parser->open_names[--parser->depth]) ? end + 1 : NULL;
}

static char *scan_text(RowParser *parser, char *text) {
    char *end = skip_characters(text, '<');
    PUSH(parser->arena, parser->events, (Event){.kind = EVENT_TEXT, .text = text, .count = (int)(end - text)});
    return *end == '<' ? end : NULL;
}

/* Returns whether the piece is plain. */
static bool scan_piece(RowParser *parser, const char *bytes, size_t length) {
    buffer_clear(&parser->piece);
    buffer_append(&parser->piece, bytes, length);
    parser->events.count = parser->attributes.count = parser->depth = 0;
    char *at = parser->piece.text;
    while (at && at < parser->piece.text + length) {
        if (*at != '<')
            at = scan_text(parser, at);
        else if (at[1] == '/')
            at = scan_closing_tag(parser, at + 2);
        else
            at = scan_opening_tag(parser, at + 1);
    }
    return at && !parser->depth;
}

static void send_events(const RowParser *parser) {
    const XmlHandlers *handlers = &parser->handlers;
    for (int k = 0, depth = ROW_DEPTH, attribute = 0; k < parser->events.count; k++) {
        const Event *event = &parser->events.items[k];
        if (event->kind == EVENT_OPEN) {
            XmlTag tag = {.name = event->text,
                          .attributes = event->count ? &parser->attributes.items[attribute] : NULL,
                          .attribute_count = event->count,
                          .depth = depth++};
            attribute += event->count;
            handlers->open(parser->data, &tag);
        } else if (event->kind == EVENT_TEXT) {
            handlers->text(parser->data, event->text, (size_t)event->count);
        } else {
            handlers->close(parser->data, event->text, --depth);
        }
    }
}

static void relay_open(void *data, const XmlTag *tag) {
    RowParser *parser = data;
    parser->handlers.open(parser->data, tag);
}

static void relay_text(void *data, const char *text, size_t length) {
    RowParser *parser = data;
    parser->handlers.text(parser->data, text, length);
}

static void relay_close(void *data, const char *name, int depth) {
    RowParser *parser = data;
    parser->is_between_rows = depth == ROW_DEPTH;
    parser->handlers.close(parser->data, name, depth);
}

/* The closing tag is given by itself, so that an event shows it to be one, and not part of a comment or the like. */
static void parse_in_full(RowParser *parser, const char *piece, size_t length) {
    xml_feed(parser->full, piece, length - ROW_END_LENGTH);
    parser->is_between_rows = false;
    xml_feed(parser->full, ROW_END, ROW_END_LENGTH);
}

static void flush(RowParser *parser) {
    xml_feed(parser->full, parser->pending.text, parser->pending.length);
    buffer_clear(&parser->pending);
    parser->is_between_rows = false;
}

RowParser *row_parser_new(Arena *arena, const char *name, const char *remedy, XmlHandlers handlers, void *data) {
    RowParser *parser = NEW(arena, RowParser, 1);
    *parser = (RowParser){
        .arena = arena, .handlers = handlers, .data = data, .pending = buffer_new(arena), .piece = buffer_new(arena)};
    XmlHandlers relays = {.open = handlers.open ? relay_open : NULL,
                          .text = handlers.text ? relay_text : NULL,
                          .close = handlers.close ? relay_close : NULL};
    parser->full = xml_parser_new(arena, name, remedy, relays, parser);
    return parser;
}

void row_parser_feed(RowParser *parser, const char *bytes, size_t length) {
    Buffer *pending = &parser->pending;
    bool has_every_handler = parser->handlers.open && parser->handlers.text && parser->handlers.close;
    buffer_append(pending, bytes, length);
    const char *piece = pending->text;
    for (const char *end; has_every_handler && (end = strstr(piece, ROW_END)); piece = end + ROW_END_LENGTH) {
        size_t piece_length = (size_t)(end - piece) + ROW_END_LENGTH;
        if (parser->is_between_rows && scan_piece(parser, piece, piece_length))
            send_events(parser);
        else
            parse_in_full(parser, piece, piece_length);
    }
    pending->length -= (size_t)(piece - pending->text);
    memmove(pending->text, piece, pending->length + 1);
    if (pending->length > LONGEST_ROW)
        flush(parser);
}

void row_parser_finish(RowParser *parser) {
    flush(parser);
    xml_finish(parser->full);
}
