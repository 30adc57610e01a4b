/* Writing JSON. Each call takes the key of its value, which is NULL in a list and at the top. */
#ifndef WEB_DESCRIBE_JSON_H
#define WEB_DESCRIBE_JSON_H

#include "base/yaml.h"

void json_object(Buffer *out, const char *key);
void json_end_object(Buffer *out);
void json_list(Buffer *out, const char *key);
void json_end_list(Buffer *out);

void json_text(Buffer *out, const char *key, const char *text); /* NULL is written as "" */
void json_texts(Buffer *out, const char *key, Texts texts);
void json_integer(Buffer *out, const char *key, int value);
void json_boolean(Buffer *out, const char *key, bool value);
/* As text for people, so that the page formats no number. */
void json_figure(Buffer *out, const char *key, double value);
/* A map becomes {"entries": [[key, value], ...]}, since its order matters and JavaScript's objects would lose it. */
void json_yaml(Buffer *out, const char *key, const Yaml *node);

#endif
