/* JSON is written as it is read, with exact numbers, and bad JSON fails at its place. */
#include <math.h>
#include <string.h>

#include "base/json.h"
#include "base/message.h"
#include "tests/unit/unit.h"

static json_t *parsed(Arena *arena, const char *text) {
    return json_from_file(arena, (File){"a.json", text, strlen(text)});
}

static const char *written(Arena *arena, const json_t *tree, int open_levels) {
    Buffer out = buffer_new(arena);
    buffer_json(&out, tree, open_levels);
    return out.text;
}

static void read_repeated_key(void *arena) {
    parsed(arena, "{\"a\": 1,\n \"a\": 2}");
}

static void run_checks(Arena *arena) {
    const char *line = "{\"z\": [0.1, -5, 0.30000000000000004, 1e+300], \"a\": {}, \"t\": \"1.50,[\\\"\\\\\"}\n";
    CHECK(text_equal(written(arena, parsed(arena, line), 0), line));
    CHECK(text_equal(written(arena, parsed(arena, "\xEF\xBB\xBF{\"a\":[[1,2],[]],\"b\":[]}"), 2),
                     "{\n  \"a\": [\n    [1, 2],\n    []\n  ],\n  \"b\": []\n}\n"));
    CHECK(text_equal(json_plain_text(arena, json_array_get(parsed(arena, "[\"a\\nb\"]"), 0)), "a b"));

    json_t *tree = json_new_object(arena);
    json_add_number(tree, "n", NAN);
    json_add_text(tree, "t", "caf\xE9.csv");
    CHECK(text_equal(written(arena, tree, 0), "{\"n\": null, \"t\": \"caf?.csv\"}\n"));

    Failure failure;
    CHECK(!attempt(read_repeated_key, arena, &failure));
    CHECK(text_equal(message_of(arena, failure.message).place, "a.json:2:4"));
}
