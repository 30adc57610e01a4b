/* Numbers go to the page as text for people, so that it formats none. */
#ifndef WEB_DESCRIBE_FIGURE_H
#define WEB_DESCRIBE_FIGURE_H

#include "base/json.h"
#include "base/number.h"

static inline void json_add_figure(Arena *arena, json_t *parent, const char *key, double value) {
    json_add_text(parent, key, number_readable(arena, value));
}

#endif
