/* Reads JSON-stat's dimensions, and places each value by its flat position, in which the last dimension runs fastest.
 */
#include "sam/assemble/json_stat.h"

#include <math.h>
#include <string.h>

#include "base/json.h"
#include "base/number.h"

/* A double counts exactly up to about this. */
static const double MOST_POSITIONS = 1e15;

static bool has_key(const char *text, const char *quoted) {
    for (const char *at = text; (at = strstr(at, quoted));) {
        at += strlen(quoted);
        if (at[strspn(at, " \t\r\n")] == ':')
            return true;
    }
    return false;
}

bool text_is_json_stat(const char *text) {
    return text[strspn(text, " \t\r\n")] == '{' &&
           (has_key(text, "\"dimension\"") || has_key(text, "\"error\"") || has_key(text, "\"warning\""));
}

static _Noreturn void fail_damaged(const Cube *cube, const char *cause) {
    fail(STATUS_BAD_INPUT, CODE("damaged-file") PLACE("%s") ": %s" ADVICE "; download it again as JSON-stat 2.0",
         cube->file, cause);
}

static json_t *need(const Cube *cube, const json_t *object, const char *key) {
    json_t *member = json_object_get(object, key);
    if (!member)
        fail_damaged(cube, text_format(cube->arena, "it has no \"%s\", so it is no JSON-stat data set", key));
    return member;
}

/* The server sends one error or a list of them, and a warning if it has put a large request off. */
static void check_for_refusal(const Cube *cube, const json_t *root) {
    const json_t *refusal = json_object_get(root, json_object_get(root, "error") ? "error" : "warning");
    if (!refusal || json_object_get(root, "value"))
        return;
    if (json_is_array(refusal))
        refusal = json_array_get(refusal, 0);
    const char *reason =
        json_plain_text(cube->arena, json_is_object(refusal) ? json_object_get(refusal, "label") : refusal);
    fail(STATUS_BAD_INPUT,
         CODE("download-refused") PLACE("%s") ": this is no JSON-stat data set, but the server's refusal: %s" ADVICE
                                              "; change the request, as by asking for one country and year",
         cube->file, reason ? reason : "it gives no reason");
}

/* Some programs write numbers as strings. NaN if it is neither. */
static double number_of(const json_t *value) {
    double number = json_number_value(value);
    return json_is_number(value) || (json_is_string(value) && number_parse(json_string_value(value), &number)) ? number
                                                                                                               : NAN;
}

static bool is_position(double number, double count) {
    return number >= 0 && number < count && number == floor(number);
}

/* The index is a list of codes or a map to their positions. With one code, the labels may stand in for it. */
static const char **codes_in_order(const Cube *cube, const json_t *category, size_t *count) {
    json_t *index = json_object_get(category, "index"), *codes = index ? index : need(cube, category, "label");
    *count = json_is_array(codes) ? json_array_size(codes) : json_object_size(codes);
    const char **ordered = NEW(cube->arena, const char *, *count), *code;
    for (size_t i = 0; i < json_array_size(codes); i++) {
        const json_t *item = json_array_get(codes, i);
        ordered[i] =
            json_is_number(item) ? text_format(cube->arena, "%.15g", json_number_value(item)) : json_string_value(item);
    }
    json_t *member;
    double next = 0;
    json_object_foreach(codes, code, member) {
        double position = index ? number_of(member) : next++;
        if (is_position(position, (double)*count))
            ordered[(size_t)position] = code;
    }
    return ordered;
}

static void read_dimension(Cube *cube, const json_t *root, size_t d) {
    Arena *arena = cube->arena;
    const char *name = json_plain_text(arena, json_array_get(need(cube, root, "id"), d));
    if (!name)
        fail_damaged(cube, "a dimension has no name");
    const json_t *category = need(cube, need(cube, need(cube, root, "dimension"), name), "category");
    size_t count;
    const char **codes = codes_in_order(cube, category, &count);
    if (!count)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice") PLACE("%s") ": it has no figures, as its dimension %s has no codes" ADVICE
                                               "; ask for another country or year",
             cube->file, name);
    Dimension *dimension = cube_add_dimension(cube, name);
    for (size_t i = 0; i < count; i++) {
        const json_t *label = codes[i] ? json_object_get(json_object_get(category, "label"), codes[i]) : NULL;
        if (!codes[i] || dimension_add_code(arena, dimension, codes[i], json_plain_text(arena, label)) != (int)i)
            fail_damaged(cube, text_format(arena, "the codes of %s do not each have a position", name));
    }
    if (number_of(json_array_get(need(cube, root, "size"), d)) != (double)count)
        fail_damaged(cube, text_format(arena, "the size of %s is not the number of its codes", name));
}

static void choose_position(Cube *cube, double position) {
    long long rest = (long long)position;
    for (int d = cube->dimensions.count - 1; d >= 0; d--) {
        Dimension *dimension = &cube->dimensions.items[d];
        dimension->chosen = (int)(rest % dimension->codes.count);
        rest /= dimension->codes.count;
    }
}

static void read_value(Cube *cube, const json_t *value) {
    if (!isnan(number_of(value)))
        cube_store(cube, number_of(value));
    else if (!json_is_null(value))
        fail_damaged(cube, "a value is not a number");
}

static void read_status(Cube *cube, const json_t *status) {
    if (flags_say_withheld(json_string_value(status)) && isnan(cube_value(cube)))
        cube_store(cube, NAN);
}

/* Values and statuses are a whole list, or a map from some of the positions. */
static void read_cells(Cube *cube, json_t *cells, double positions, void (*read)(Cube *, const json_t *)) {
    for (size_t i = 0; i < json_array_size(cells) && (double)i < positions; i++) {
        choose_position(cube, (double)i);
        read(cube, json_array_get(cells, i));
    }
    const char *key;
    json_t *cell;
    json_object_foreach(cells, key, cell) {
        double position;
        if (!number_parse(key, &position) || !is_position(position, positions))
            fail_damaged(cube, "a value lies outside the dimensions");
        choose_position(cube, position);
        read(cube, cell);
    }
}

Cube json_stat_read(Arena *arena, File file) {
    Cube cube = {.arena = arena, .file = file.name};
    const json_t *root = json_from_file(arena, file);
    check_for_refusal(&cube, root);
    double positions = 1;
    for (size_t d = 0; d < json_array_size(need(&cube, root, "id")); d++) {
        read_dimension(&cube, root, d);
        positions *= cube.dimensions.items[d].codes.count;
    }
    if (positions > MOST_POSITIONS)
        fail_damaged(&cube, "its dimensions are too large");
    json_t *values = need(&cube, root, "value");
    if (!json_is_object(values) && (double)json_array_size(values) != positions)
        fail_damaged(&cube, text_format(arena, "there should be %.0f values, not %.0f", positions,
                                        (double)json_array_size(values)));
    read_cells(&cube, values, positions, read_value);
    read_cells(&cube, json_object_get(root, "status"), positions, read_status);
    return cube;
}
