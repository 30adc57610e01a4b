/* Writes JSON values, with the commas between them. */
#include "web/describe/json.h"

#include <string.h>

#include "base/number.h"

static void start_value(Buffer *out, const char *key) {
    if (out->length && !strchr("[{", out->text[out->length - 1]))
        buffer_char(out, ',');
    if (key)
        buffer_format(out, "\"%s\":", key);
}

void json_object(Buffer *out, const char *key) {
    start_value(out, key);
    buffer_char(out, '{');
}

void json_end_object(Buffer *out) {
    buffer_char(out, '}');
}

void json_list(Buffer *out, const char *key) {
    start_value(out, key);
    buffer_char(out, '[');
}

void json_end_list(Buffer *out) {
    buffer_char(out, ']');
}

void json_text(Buffer *out, const char *key, const char *text) {
    start_value(out, key);
    buffer_quoted(out, text ? text : "");
}

void json_texts(Buffer *out, const char *key, Texts texts) {
    json_list(out, key);
    for (int i = 0; i < texts.count; i++)
        json_text(out, NULL, texts.items[i]);
    json_end_list(out);
}

void json_integer(Buffer *out, const char *key, int value) {
    start_value(out, key);
    buffer_format(out, "%d", value);
}

void json_boolean(Buffer *out, const char *key, bool value) {
    start_value(out, key);
    buffer_text(out, value ? "true" : "false");
}

void json_figure(Buffer *out, const char *key, double value) {
    json_text(out, key, number_readable(out->arena, value));
}

static void put_entries(Buffer *out, const Yaml *map) {
    json_list(out, "entries");
    for (int i = 0; i < map->count; i++) {
        json_list(out, NULL);
        json_text(out, NULL, map->keys[i]->text);
        json_yaml(out, NULL, map->items[i]);
        json_end_list(out);
    }
    json_end_list(out);
}

void json_yaml(Buffer *out, const char *key, const Yaml *node) {
    switch (node->kind) {
    case YAML_NOTHING:
        start_value(out, key);
        buffer_text(out, "null");
        break;
    case YAML_TEXT:
        json_text(out, key, node->text);
        break;
    case YAML_LIST:
        json_list(out, key);
        for (int i = 0; i < node->count; i++)
            json_yaml(out, NULL, node->items[i]);
        json_end_list(out);
        break;
    case YAML_MAP:
        json_object(out, key);
        put_entries(out, node);
        json_end_object(out);
        break;
    }
}
