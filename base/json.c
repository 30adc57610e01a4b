/* Ties jansson's trees to arenas, and its errors to failures. */
#include "base/json.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/number.h"

static void release_tree(void *tree) {
    json_decref(tree);
}

static json_t *owned(Arena *arena, json_t *tree) {
    if (!tree)
        fail_out_of_memory();
    arena_defer(arena, release_tree, tree);
    return tree;
}

/* jansson quotes the text near an error by bytes, so it too may cut a character. */
static void replace_stray_bytes(char *text) {
    for (size_t length; *text; text += length ? length : 1) {
        length = (unsigned char)*text < ' ' ? 1 : utf8_length(text);
        if (!length)
            *text = '?';
    }
}

json_t *json_from_file(Arena *arena, File file) {
    File text = file_decode(arena, file, NULL);
    json_error_t error;
    json_t *tree = json_loadb(text.bytes, text.length, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &error);
    bool is_bad_input = !tree && *error.text && json_error_code(&error) != json_error_out_of_memory;
    if (is_bad_input) {
        replace_stray_bytes(error.text);
        fail(STATUS_BAD_INPUT,
             CODE("damaged-file") PLACE("%s:%d:%d") ": this is not valid JSON: %s" ADVICE
                                                    "; mend it there, or download the file again",
             file.name, error.line, error.column, error.text);
    }
    return owned(arena, tree);
}

const char *json_plain_text(Arena *arena, const json_t *value) {
    char *text = text_copy(arena, json_string_value(value));
    for (char *at = text; at && *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
    if (text)
        replace_stray_bytes(text);
    return text;
}

json_t *json_new_object(Arena *arena) {
    return owned(arena, json_object());
}

/* jansson refuses a NULL value, and frees one that it cannot add. */
static json_t *add(json_t *parent, const char *key, json_t *value) {
    if (key ? json_object_set_new_nocheck(parent, key, value) : json_array_append_new(parent, value))
        fail_out_of_memory();
    return value;
}

json_t *json_add_object(json_t *parent, const char *key) {
    return add(parent, key, json_object());
}

json_t *json_add_list(json_t *parent, const char *key) {
    return add(parent, key, json_array());
}

void json_add_text(json_t *parent, const char *key, const char *text) {
    char *copy = strdup(text ? text : "");
    if (copy)
        replace_stray_bytes(copy);
    json_t *string = json_string(copy);
    free(copy);
    add(parent, key, string);
}

void json_add_texts(json_t *parent, const char *key, Texts texts) {
    json_t *list = json_add_list(parent, key);
    for (int i = 0; i < texts.count; i++)
        json_add_text(list, NULL, texts.items[i]);
}

void json_add_number(json_t *parent, const char *key, double value) {
    add(parent, key, isfinite(value) ? json_real(value) : json_null());
}

void json_add_boolean(json_t *parent, const char *key, bool value) {
    add(parent, key, json_boolean(value));
}

void json_add_null(json_t *parent, const char *key) {
    add(parent, key, json_null());
}

static const char *compact_text(Arena *arena, const json_t *tree) {
    size_t length = json_dumpb(tree, NULL, 0, JSON_COMPACT);
    char *text = NEW(arena, char, length + 1);
    if (!length || json_dumpb(tree, text, length, JSON_COMPACT) != length)
        fail_out_of_memory();
    return text;
}

/* Copies a string, a number or one other character, and returns its end. jansson writes 0.1 with 17 digits and 5 as
 * 5.0, so numbers are written again. */
static const char *copy_token(Buffer *out, const char *start) {
    const char *end = start + 1;
    if (*start == '-' || isdigit((unsigned char)*start)) {
        double value;
        end = number_scan(start, &value);
        buffer_number(out, value);
        return end;
    }
    if (*start == '"') {
        while (*end != '"')
            end += *end == '\\' ? 2 : 1;
        end++;
    }
    buffer_append(out, start, (size_t)(end - start));
    return end;
}

void buffer_json(Buffer *out, const json_t *tree, int open_levels) {
    Arena *scratch = arena_new(out->arena);
    int level = 0;
    char before = '\0';
    for (const char *at = compact_text(scratch, tree); *at; before = *at, at = copy_token(out, at)) {
        bool after_opening = before == '{' || before == '[', at_closing = *at == '}' || *at == ']';
        level += after_opening;
        bool starts_line = level <= open_levels && (before == ',' || after_opening != at_closing);
        level -= at_closing;
        if (starts_line)
            buffer_format(out, "\n%*s", 2 * level, "");
        else if (before == ',' || before == ':')
            buffer_char(out, ' ');
    }
    buffer_char(out, '\n');
    arena_free(scratch);
}
