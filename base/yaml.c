/* Builds a tree from libyaml's events, and checks the shapes of its nodes. */
#include "base/yaml.h"

#include <math.h>
#include <string.h>
#include <yaml.h>

#include "base/label.h"
#include "base/names.h"
#include "base/number.h"
#include "base/yaml_text.h"

/* An alias counts as the nodes it stands for, so a few lines cannot expand without bound. */
enum { DEEPEST_NESTING = 32, MOST_NODES = 2000000 };

typedef struct {
    const Yaml *node;
    long size;
} Anchor;

typedef struct {
    Arena *arena;
    const char *file, *text;
    yaml_parser_t parser;
    yaml_event_t event;
    Names anchor_numbers;
    VECTOR(Anchor) anchors;
    long nodes;
    bool in_prose; /* the next value is a name or description, in which any quotation mark may stand */
} Reader;

static void close_reader(void *data) {
    Reader *reader = data;
    yaml_event_delete(&reader->event);
    yaml_parser_delete(&reader->parser);
}

static yaml_event_type_t next_event(Reader *reader) {
    yaml_parser_t *parser = &reader->parser;
    yaml_event_delete(&reader->event);
    if (yaml_parser_parse(parser, &reader->event))
        return reader->event.type;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        fail_out_of_memory();
    yaml_mark_t mark = parser->error == YAML_READER_ERROR ? parser->mark : parser->problem_mark;
    fail(STATUS_BAD_INPUT, CODE("yaml-syntax") PLACE("%s:%zu:%zu") ": not valid YAML: %s%s%s" ADVICE "; %s",
         reader->file, mark.line + 1, mark.column + 1, parser->problem, parser->context ? " " : "",
         parser->context ? parser->context : "", yaml_text_remedy(reader->arena, reader->text, mark.line));
}

static const Yaml *read_node(Reader *reader, int depth);

typedef VECTOR(const Yaml *) Nodes;

typedef struct {
    Nodes keys, items;
    Names lines; /* of the keys */
} Entries;

static void add_entry(Reader *reader, Entries *entries, const Yaml *key, const Yaml *item) {
    names_put(reader->arena, &entries->lines, key->text, key->line);
    PUSH(reader->arena, entries->keys, key);
    PUSH(reader->arena, entries->items, item);
}

/* The entries that << brings from a map or a list of maps, and then the map's own, which replace them. */
static Entries merged_entries(Reader *reader, const Yaml *source, const Entries *own) {
    Entries all = {0};
    for (int m = 0; m < (source->kind == YAML_LIST ? source->count : 1); m++) {
        const Yaml *map = source->kind == YAML_LIST ? source->items[m] : source;
        if (map->kind != YAML_MAP)
            yaml_fail(map, CODE("yaml-syntax") "<< merges maps, and this is none" ADVICE
                                               "; give it the alias of a map, as in <<: *name");
        for (int i = 0; i < map->count; i++)
            if (names_get(&own->lines, map->keys[i]->text) < 0 && names_get(&all.lines, map->keys[i]->text) < 0)
                add_entry(reader, &all, map->keys[i], map->items[i]);
    }
    for (int i = 0; i < own->items.count; i++)
        add_entry(reader, &all, own->keys.items[i], own->items.items[i]);
    return all;
}

static void read_map(Reader *reader, Yaml *node, int depth) {
    Entries entries = {0};
    const Yaml *to_merge = NULL;
    while (next_event(reader) != YAML_MAPPING_END_EVENT) {
        bool is_plain = reader->event.type == YAML_SCALAR_EVENT && reader->event.data.scalar.plain_implicit;
        reader->in_prose = false;
        const Yaml *key = read_node(reader, depth + 1);
        int earlier = names_get(&entries.lines, yaml_text(key, "a key"));
        if (earlier >= 0)
            yaml_fail(key, CODE("given-twice") "the key %s is already on line %d" ADVICE "; keep one of them",
                      key->text, earlier);
        reader->in_prose = text_equal(key->text, "name") || text_equal(key->text, "description");
        next_event(reader);
        const Yaml *item = read_node(reader, depth + 1);
        reader->in_prose = false;
        if (is_plain && text_equal(key->text, "<<")) {
            names_put(reader->arena, &entries.lines, key->text, key->line);
            to_merge = item;
        } else {
            add_entry(reader, &entries, key, item);
        }
    }
    if (to_merge)
        entries = merged_entries(reader, to_merge, &entries);
    node->keys = entries.keys.items;
    node->items = entries.items.items;
    node->count = entries.items.count;
}

static void read_list(Reader *reader, Yaml *node, int depth) {
    Nodes items = {0};
    while (next_event(reader) != YAML_SEQUENCE_END_EVENT) {
        const Yaml *item = read_node(reader, depth + 1);
        PUSH(reader->arena, items, item);
    }
    node->items = items.items;
    node->count = items.count;
}

static const Yaml *read_alias(Reader *reader, const Yaml *place) {
    const char *name = (const char *)reader->event.data.alias.anchor;
    int number = names_get(&reader->anchor_numbers, name);
    if (number < 0)
        yaml_fail(place,
                  CODE("yaml-syntax") "the alias *%s names no finished anchor" ADVICE
                                      "; break the loop, or quote it if it is a pattern",
                  name);
    reader->nodes += reader->anchors.items[number].size;
    return reader->anchors.items[number].node;
}

static const yaml_char_t *read_scalar(Reader *reader, Yaml *node) {
    const yaml_event_t *event = &reader->event;
    node->text = text_slice(reader->arena, (const char *)event->data.scalar.value, event->data.scalar.length);
    bool is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    bool is_empty = !*node->text || text_equal(node->text, "~") || text_equal(node->text, "null");
    node->kind = is_plain && is_empty ? YAML_NOTHING : YAML_TEXT;
    if (is_plain && !reader->in_prose && starts_with_curly_quote(node->text))
        yaml_fail(node,
                  CODE("yaml-syntax") "%s starts with a word processor's quotation mark" ADVICE "; " CURLY_QUOTE_REMEDY,
                  node->text);
    for (size_t i = 0; i < event->data.scalar.length; i++)
        if ((unsigned char)node->text[i] < ' ' && node->text[i] != '\n' && node->text[i] != '\t')
            yaml_fail(node, CODE("yaml-syntax") "this text holds a control character" ADVICE "; remove it");
    return event->data.scalar.anchor;
}

static const Yaml *read_node(Reader *reader, int depth) {
    const yaml_event_t *event = &reader->event;
    Yaml *node = NEW(reader->arena, Yaml, 1);
    *node = (Yaml){
        .file = reader->file, .line = (int)event->start_mark.line + 1, .column = (int)event->start_mark.column + 1};
    long nodes_before = reader->nodes++;
    if (depth > DEEPEST_NESTING)
        yaml_fail(node, CODE("past-limit") "nested deeper than the limit of %d" ADVICE "; flatten it", DEEPEST_NESTING);
    if (reader->nodes > MOST_NODES)
        yaml_fail(node,
                  CODE("past-limit") "more than the limit of %d values, aliases included" ADVICE "; shorten the file",
                  MOST_NODES);
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(reader, node);
    const yaml_char_t *anchor;
    if (event->type == YAML_SCALAR_EVENT) {
        anchor = read_scalar(reader, node);
    } else {
        node->kind = event->type == YAML_MAPPING_START_EVENT ? YAML_MAP : YAML_LIST;
        anchor = node->kind == YAML_MAP ? event->data.mapping_start.anchor : event->data.sequence_start.anchor;
    }
    const char *anchor_name = text_copy(reader->arena, (const char *)anchor);
    if (node->kind == YAML_MAP)
        read_map(reader, node, depth);
    else if (node->kind == YAML_LIST)
        read_list(reader, node, depth);
    if (anchor_name) {
        names_put(reader->arena, &reader->anchor_numbers, anchor_name, reader->anchors.count);
        PUSH(reader->arena, reader->anchors, (Anchor){.node = node, .size = reader->nodes - nodes_before});
    }
    return node;
}

const Yaml *yaml_read(Arena *arena, File file) {
    file = yaml_text_prepare(arena, file);
    Reader *reader = NEW(arena, Reader, 1);
    reader->arena = arena;
    reader->file = file.name;
    reader->text = file.bytes;
    if (!yaml_parser_initialize(&reader->parser))
        fail_out_of_memory();
    arena_defer(arena, close_reader, reader);
    yaml_parser_set_input_string(&reader->parser, (const unsigned char *)file.bytes, file.length);
    const Yaml nothing = {.file = file.name, .line = 1, .column = 1};
    const Yaml *root = COPY(arena, &nothing, 1);
    next_event(reader);
    while (next_event(reader) == YAML_DOCUMENT_START_EVENT) {
        next_event(reader);
        const Yaml *document = read_node(reader, 0);
        if (document->kind != YAML_NOTHING && root->kind != YAML_NOTHING)
            yaml_fail(document, CODE("yaml-syntax") "a second YAML document starts here" ADVICE
                                                    "; remove the --- line and join them");
        if (document->kind != YAML_NOTHING)
            root = document;
        next_event(reader);
    }
    if (root->kind == YAML_NOTHING)
        warning(CODE("nothing-in-file") PLACE("%s") " is empty, so it changes nothing", file.name);
    return root;
}

void yaml_fail(const Yaml *place, const char *format, ...) {
    char cause[sizeof((Failure *)0)->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (!place->line)
        fail(STATUS_BAD_INPUT, PLACE("%s") ": %s", place->file, cause);
    fail(STATUS_BAD_INPUT, PLACE("%s:%d:%d") ": %s", place->file, place->line, place->column, cause);
}

char *yaml_place(Arena *arena, const Yaml *node) {
    if (!node->line)
        return text_copy(arena, node->file);
    return text_format(arena, "%s:%d:%d", node->file, node->line, node->column);
}

const Yaml *yaml_get(const Yaml *map, const char *key) {
    for (int i = 0; map->kind == YAML_MAP && i < map->count; i++)
        if (text_equal(map->keys[i]->text, key))
            return map->items[i];
    return NULL;
}

const Yaml *yaml_map(const Yaml *node, const char *what) {
    if (node->kind != YAML_MAP && node->kind != YAML_NOTHING)
        yaml_fail(node,
                  CODE("wrong-kind-of-value") "%s must be a map" ADVICE
                                              "; write it as {key: value}, with a space after the colon",
                  what);
    return node;
}

const Yaml *yaml_map_of(Arena *arena, const Yaml *node, const char *what, const char *keys) {
    yaml_map(node, what);
    Texts known = text_split(arena, keys, ',');
    for (int i = 0; i < node->count; i++) {
        const Yaml *key = node->keys[i];
        if (text_position(known.items, known.count, key->text) < 0)
            yaml_fail(key, CODE("unknown-key") "%s has no key %s%s" ADVICE "; its keys are %s", what, key->text,
                      text_suggestion(arena, key->text, known.items, known.count), keys);
    }
    return node;
}

const Yaml *yaml_list(Arena *arena, const Yaml *node, const char *what) {
    static const Yaml empty = {.kind = YAML_LIST, .file = ""};
    if (!node)
        return &empty;
    if (node->kind == YAML_MAP)
        yaml_fail(node, CODE("wrong-kind-of-value") "%s must be a list" ADVICE "; write it as [a, b]", what);
    if (node->kind != YAML_TEXT)
        return node;
    Yaml *list = COPY(arena, node, 1);
    list->kind = YAML_LIST;
    list->count = 1;
    list->items = COPY(arena, &node, 1);
    return list;
}

const char *yaml_text(const Yaml *node, const char *what) {
    if (node->kind != YAML_TEXT && !text_equal(node->text, "null")) /* where a name is needed, null is one */
        yaml_fail(node,
                  CODE("wrong-kind-of-value") "%s must be one name or text" ADVICE
                                              "; put it in quotes if it holds [ ] : or a comma",
                  what);
    return node->text;
}

double yaml_number(const Yaml *node, const char *what) {
    double value;
    if (node->kind != YAML_TEXT || !number_parse(node->text, &value))
        yaml_fail(node,
                  CODE("wrong-kind-of-value") "%s must be a number, not %s" ADVICE
                                              "; write it as 1234.5, with a decimal point",
                  what,
                  node->kind == YAML_TEXT      ? node->text
                  : node->kind == YAML_NOTHING ? "empty"
                                               : "a list or map");
    return value;
}

static bool is_word(const Yaml *node, const char *word) {
    return node->kind == YAML_TEXT && label_same(node->text, word);
}

double yaml_number_or_infinity(const Yaml *node, const char *what) {
    if (is_word(node, ".inf") || is_word(node, "+.inf") || is_word(node, "inf") || is_word(node, "+inf"))
        return INFINITY;
    return is_word(node, "-.inf") || is_word(node, "-inf") ? -INFINITY : yaml_number(node, what);
}

bool yaml_boolean(const Yaml *node, const char *what) {
    bool yes = is_word(node, "true") || is_word(node, "yes");
    if (!yes && !is_word(node, "false") && !is_word(node, "no"))
        yaml_fail(node, CODE("wrong-kind-of-value") "%s must be true or false", what);
    return yes;
}

void buffer_quoted(Buffer *buffer, const char *text) {
    buffer_char(buffer, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_char(buffer, '\\');
        if ((unsigned char)*text < ' ' || *text == 0x7F)
            buffer_format(buffer, "\\u%04x", (unsigned)*text);
        else
            buffer_char(buffer, *text);
    }
    buffer_char(buffer, '"');
}
