/* JSON, through jansson. An arena owns each tree, so no caller counts references. Look into a tree with jansson's
 * own functions, such as json_object_get() and json_number_value(). */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include <jansson.h>

#include "base/file.h"

/* Takes any encoding, and reads every number as a real. Fails with "file:line:column: ..." on bad syntax or a
 * repeated key. */
json_t *json_from_file(Arena *arena, File file);
/* A string's text, with a space for each control character, which XML could not hold. NULL for any other value. */
const char *json_plain_text(Arena *arena, const json_t *value);

json_t *json_new_object(Arena *arena);

/* Each adds a value to an object under a key, or to a list if the key is NULL. Members keep their order. */
json_t *json_add_object(json_t *parent, const char *key);
json_t *json_add_list(json_t *parent, const char *key);
/* NULL is written as "", and a byte that is not UTF-8, as a file's name may have, as a question mark. */
void json_add_text(json_t *parent, const char *key, const char *text);
void json_add_texts(json_t *parent, const char *key, Texts texts);
/* JSON has no NaN or infinity, so those are written as null. */
void json_add_number(json_t *parent, const char *key, double value);
void json_add_boolean(json_t *parent, const char *key, bool value);
void json_add_null(json_t *parent, const char *key);

/* Appends the tree and a line end. Each number reads back exactly. The members of the outermost `open_levels` objects
 * and lists have a line each, so 0 gives one line. */
void buffer_json(Buffer *out, const json_t *tree, int open_levels);

#endif
