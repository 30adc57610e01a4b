/* Reads JSON-stat through the YAML reader, as JSON is YAML but for a few escapes. */
#include "sam/assemble/json_stat.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"

static const double MOST_POSITIONS = 1e15;
enum { ESCAPE_LENGTH = 6, HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, AFTER_SURROGATES = 0xE000 };

bool file_is_json_stat(Arena *arena, File file) {
    const char *text;
    QUIETLY(text = file_decode(arena, file, NULL).bytes); /* whoever reads it speaks of its encoding */
    return text[strspn(text, " \t\r\n")] == '{' && !strstr(text, "\"tables\"") && !strstr(text, "tables:");
}

/* The number in an escape such as \u00e9, or -1. */
static long escaped_unit(const char *text) {
    if (!text_starts_with(text, "\\u") || strspn(text + 2, "0123456789abcdefABCDEF") < 4)
        return -1;
    const char digits[] = {text[2], text[3], text[4], text[5], '\0'};
    return strtol(digits, NULL, 16);
}

/* Copies the escape here in a form that YAML takes, and returns its end. Control characters become spaces. */
static const char *copy_escape(Buffer *out, const char *at) {
    long unit = escaped_unit(at);
    if (unit < 0) {
        size_t length = at[1] ? 2 : 1;
        if (length == 2 && strchr("bfnrt", at[1]))
            buffer_char(out, ' ');
        else
            buffer_append(out, at, length);
        return at + length;
    }
    long next = escaped_unit(at + ESCAPE_LENGTH);
    if (unit >= HIGH_SURROGATES && unit < LOW_SURROGATES && next >= LOW_SURROGATES && next < AFTER_SURROGATES) {
        buffer_format(out, "\\U%08lx", 0x10000 + ((unit - HIGH_SURROGATES) << 10) + (next - LOW_SURROGATES));
        return at + ESCAPE_LENGTH + ESCAPE_LENGTH;
    }
    if (unit < ' ' || (unit >= HIGH_SURROGATES && unit < AFTER_SURROGATES))
        buffer_char(out, ' ');
    else
        buffer_append(out, at, ESCAPE_LENGTH);
    return at + ESCAPE_LENGTH;
}

static const Yaml *json_read(Arena *arena, File file) {
    Buffer out = buffer_new(arena);
    for (const char *at = file_decode(arena, file, NULL).bytes; *at;) {
        size_t plain = strcspn(at, "\\\t");
        buffer_append(&out, at, plain);
        at += plain;
        if (*at == '\\') {
            at = copy_escape(&out, at);
        } else if (*at) {
            buffer_char(&out, ' ');
            at++;
        }
    }
    return yaml_read(arena, (File){.name = file.name, .bytes = out.text, .length = out.length});
}

static const Yaml *need(const Yaml *map, const char *key) {
    const Yaml *node = yaml_get(map, key);
    if (!node)
        yaml_fail(map, "there is no \"%s\" here, so this is no JSON-stat 2.0 data set; download it again as one", key);
    return node;
}

/* The index is a list of codes or a map to their positions. With one code, the labels may stand in for it. */
static Dimension read_dimension(Arena *arena, const char *name, const Yaml *category) {
    const Yaml *labels = yaml_get(category, "label"), *index = yaml_get(category, "index");
    const Yaml *codes = index ? index : yaml_map(need(category, "label"), "label");
    Dimension dimension = {.name = name,
                           .count = codes->count,
                           .codes = NEW(arena, const char *, codes->count),
                           .labels = NEW(arena, const char *, codes->count),
                           .chosen = codes->count == 1 ? 0 : -1};
    if (!codes->count)
        yaml_fail(codes, "the dimension %s has no codes, so the file has no data; download it again", name);
    for (int i = 0; i < codes->count; i++) {
        const char *code = yaml_text(codes->kind == YAML_MAP ? codes->keys[i] : codes->items[i], "a code");
        double position = index && index->kind == YAML_MAP ? yaml_number(index->items[i], "a position") : i;
        if (position < 0 || position >= codes->count || dimension.codes[(int)position] ||
            names_get(&dimension.positions, code) >= 0)
            yaml_fail(codes->items[i], "%s has no position of its own in %s; download the file again", code, name);
        const Yaml *label = labels ? yaml_get(labels, code) : NULL;
        dimension.codes[(int)position] = code;
        dimension.labels[(int)position] = label && label->kind == YAML_TEXT ? label->text : NULL;
        names_put(arena, &dimension.positions, code, (int)position);
    }
    return dimension;
}

Cube cube_read(Arena *arena, File file) {
    const Yaml *root = json_read(arena, file);
    const Yaml *names = yaml_list(arena, need(root, "id"), "id"), *sizes = yaml_list(arena, need(root, "size"), "size");
    Cube cube = {.file = file.name, .values = need(root, "value")};
    for (int d = 0; d < names->count; d++) {
        const char *name = yaml_text(names->items[d], "a dimension");
        Dimension dimension = read_dimension(arena, name, need(need(need(root, "dimension"), name), "category"));
        if (d >= sizes->count || yaml_number(sizes->items[d], "a size") != dimension.count)
            yaml_fail(root, "the size of %s is not the number of its codes; download the file again", name);
        PUSH(arena, cube.dimensions, dimension);
    }
    double positions = 1;
    for (int d = names->count - 1; d >= 0; d--) {
        cube.dimensions.items[d].stride = (long long)positions;
        positions *= cube.dimensions.items[d].count;
        if (positions > MOST_POSITIONS)
            yaml_fail(root, "the data set is too large; download one country and year");
    }
    if (cube.values->kind != YAML_MAP && cube.values->count != positions)
        yaml_fail(cube.values, "there should be %.0f values, not %d; download the file again", positions,
                  cube.values->count);
    for (int i = 0; cube.values->kind == YAML_MAP && i < cube.values->count; i++)
        names_put(arena, &cube.value_numbers, cube.values->keys[i]->text, i);
    return cube;
}

Dimension *cube_dimension(const Cube *cube, const char *name) {
    for (int d = 0; d < cube->dimensions.count; d++)
        if (text_equal(cube->dimensions.items[d].name, name))
            return &cube->dimensions.items[d];
    return NULL;
}

bool dimension_choose(Dimension *dimension, const char *code) {
    dimension->chosen = names_get(&dimension->positions, code);
    return dimension->chosen >= 0;
}

double cube_value(const Cube *cube) {
    long long position = 0;
    for (int d = 0; d < cube->dimensions.count; d++) {
        const Dimension *dimension = &cube->dimensions.items[d];
        if (dimension->chosen < 0)
            return NAN;
        position += dimension->chosen * dimension->stride;
    }
    if (cube->values->kind == YAML_MAP) {
        char key[24];
        snprintf(key, sizeof key, "%lld", position);
        position = names_get(&cube->value_numbers, key);
    }
    const Yaml *value = position < 0 ? NULL : cube->values->items[position];
    return value && value->kind != YAML_NOTHING ? yaml_number(value, "a value") : NAN;
}
