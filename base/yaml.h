/* YAML files as a tree, through libyaml. Repeated keys, alias loops and deep nesting are refused. */
#ifndef BASE_YAML_H
#define BASE_YAML_H

#include "base/file.h"

typedef enum { YAML_NOTHING, YAML_TEXT, YAML_LIST, YAML_MAP } YamlKind;

typedef struct Yaml Yaml;
struct Yaml {
    YamlKind kind;
    const char *file;
    int line, column; /* from 1; with line 0, `file` is the whole place */
    const char *text; /* of YAML_TEXT */
    int count;        /* of a list's items or a map's entries, in the file's order */
    const Yaml **items;
    const Yaml **keys; /* of a map; each is YAML_TEXT */
};

/* Applies merge keys, and warns if the file is empty. */
const Yaml *yaml_read(Arena *arena, File file);

/* Fails with "file:line:column: ..." as unreadable input. */
_Noreturn void yaml_fail(const Yaml *place, const char *format, ...) PRINTF_LIKE(2);
char *yaml_place(Arena *arena, const Yaml *node);

/* A map's value for a key, or NULL. */
const Yaml *yaml_get(const Yaml *map, const char *key);

/* Each of these fails unless the node has the shape asked for; `what` names it in the message. An empty node counts
 * as an empty map or list. */
const Yaml *yaml_map(const Yaml *node, const char *what);
/* A map with no keys but these, given as "a, b, c". */
const Yaml *yaml_map_of(Arena *arena, const Yaml *node, const char *what, const char *keys);
/* A single text counts as a list of one, and NULL as an empty list. */
const Yaml *yaml_list(Arena *arena, const Yaml *node, const char *what);
const char *yaml_text(const Yaml *node, const char *what);
double yaml_number(const Yaml *node, const char *what); /* finite */
double yaml_number_or_infinity(const Yaml *node, const char *what);
bool yaml_boolean(const Yaml *node, const char *what);

/* Appends text as a double-quoted scalar. */
void buffer_quoted(Buffer *buffer, const char *text);

#endif
